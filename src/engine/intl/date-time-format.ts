import { memoizePair } from "../core/cache";

const formatterByJSON = memoizePair(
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

/** The text of one part of a formatted instant. */
export function partOf(
  formatter: Intl.DateTimeFormat,
  epochMs: number,
  type: Intl.DateTimeFormatPartTypes,
): string | undefined {
  const parts = formatter.formatToParts(epochMs);
  // Hermes on iOS calls a month or weekday that stands alone a literal.
  const isUntyped = parts.every((part) => part.type === "literal");
  return isUntyped ? formatter.format(epochMs) : parts.find((part) => part.type === type)?.value;
}

/** What a locale calls a zone's offset at an instant. */
export function offsetNameIn(
  zone: FormatterOptions,
  epochMs: number,
  { format, locale }: { format?: "short" | "long" | undefined; locale?: string | undefined },
): string | null {
  const formatter = formatterFor(locale, {
    timeZoneName: format,
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
    ...zone,
  });
  return partOf(formatter, epochMs, "timeZoneName") ?? null;
}
