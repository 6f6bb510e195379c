import { memoize } from "../core/cache";

const formatterByJSON = /* @__PURE__ */ memoize(
  3072,
  (json: string, locale: string | undefined) =>
    new Intl.DateTimeFormat(locale, JSON.parse(json) as Intl.DateTimeFormatOptions),
);

/**
 * For the host's own zone, give `hostZone` and no `timeZone`. `Intl` ignores it, and it keeps the
 * formatters of two host zones apart.
 */
export type FormatterOptions = Intl.DateTimeFormatOptions & { hostZone?: string };

/** A shared `Intl.DateTimeFormat`. Making one costs as much as fifty uses. */
export function formatterFor(
  locale: string | undefined,
  options: FormatterOptions,
): Intl.DateTimeFormat {
  return formatterByJSON(JSON.stringify(options), locale);
}

export const resolvedOptionsOf = /* @__PURE__ */ memoize(256, (formatter: Intl.DateTimeFormat) =>
  formatter.resolvedOptions(),
);

export const join = (parts: { value: string }[]): string =>
  parts.map((part) => part.value).join("");

/** The text of one part of a formatted instant. */
export function partOf(
  formatter: Intl.DateTimeFormat,
  epochMs: number,
  type: Intl.DateTimeFormatPartTypes,
): string | undefined {
  const parts = formatter.formatToParts(epochMs);
  // Hermes on iOS calls a month or weekday that stands alone a literal.
  return parts.every((part) => part.type === "literal")
    ? join(parts)
    : parts.find((part) => part.type === type)?.value;
}

/**
 * Whether it is safe to ask for the parts. A few patterns of CLDR hold the week's year by mistake,
 * and V8 aborts the process on those. They show 31 December 2019 without the 9 of 10 December.
 */
export const hasReadableParts = /* @__PURE__ */ memoize(
  256,
  (formatter: Intl.DateTimeFormat): boolean => {
    const tuesday = (year: number, day: number): string =>
      formatter.format(Date.UTC(year, 11, day));
    const others = tuesday(2013, 10) + tuesday(2019, 31);
    return (
      !/gregory|buddhist/.test(formatter.resolvedOptions().calendar) ||
      [...tuesday(2019, 10)].every((char) => others.includes(char))
    );
  },
);

/** A formatter that shows what a locale calls a zone's offset. */
export function zoneNameFormatter(
  zone: FormatterOptions,
  { format, locale }: { format?: "short" | "long" | undefined; locale?: string | undefined },
): Intl.DateTimeFormat {
  return formatterFor(locale, {
    timeZoneName: format,
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
    ...zone,
  });
}

/** What a locale calls a zone's offset at an instant. */
export function offsetNameIn(
  zone: FormatterOptions,
  epochMs: number,
  style: { format?: "short" | "long" | undefined; locale?: string | undefined },
): string | null {
  return partOf(zoneNameFormatter(zone, style), epochMs, "timeZoneName") ?? null;
}
