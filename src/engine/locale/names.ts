import { memoizePair } from "../core/cache";
import { DAY_MS, HOUR_MS } from "../core/units";
import { formatterFor, partOf } from "../intl/date-time-format";
import type { Locale } from "./locale";

/** The parts of a date that have names. */
export type NamedPart = "month" | "weekday" | "dayPeriod" | "era";

const count = (length: number, at: (index: number) => number): number[] =>
  Array.from({ length }, (_, index) => at(index));

/** An instant for each month, each weekday from Monday, each hour, and each era. */
export const SAMPLES: Record<NamedPart, readonly number[]> = {
  month: count(12, (month) => Date.UTC(2009, month)),
  weekday: count(7, (day) => (4 + day) * DAY_MS),
  dayPeriod: count(24, (hour) => hour * HOUR_MS),
  era: [Date.UTC(-40, 0), Date.UTC(2017, 0)],
};

/** A shared formatter that shows wall times as they are. */
export function wallFormatter(
  locale: Locale,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return formatterFor(locale.intlTag, { ...options, timeZone: "UTC" });
}

/** The options that make `Intl` write a name. Many languages inflect names within a date. */
export function nameOptions(
  part: NamedPart,
  length: string,
  isInDate?: boolean,
): Intl.DateTimeFormatOptions {
  if (part === "dayPeriod") return { hour: "numeric", hourCycle: "h12" };
  const date = part === "month" ? { day: "numeric" } : { month: "long", day: "numeric" };
  return { ...(isInDate && date), [part]: length } as Intl.DateTimeFormatOptions;
}

const namesByKey = memoizePair(1024, (key: string, locale: Locale): readonly string[] => {
  const [part, length, form] = key.split(" ") as [NamedPart, string, string];
  const options = nameOptions(part, length, form.startsWith("in"));
  const formatter = wallFormatter(
    locale,
    form === "inYear" ? { year: "numeric", ...options } : options,
  );
  return SAMPLES[part].map(
    (epochMs, index) =>
      customName(locale, part, length, index) ??
      (form === "whole" ? formatter.format(epochMs) : (partOf(formatter, epochMs, part) ?? "")),
  );
});

/** A toolkit's own name for the sample at `index`, if it has one. */
export function customName(
  locale: Locale,
  part: NamedPart,
  length: string,
  index: number,
): string | undefined {
  return part === "dayPeriod"
    ? locale.words?.find(locale, "meridiems", index < 12 ? 0 : 1)
    : locale.words?.find(locale, part + "s", length, index);
}

/** The name for each of a part's `SAMPLES`, as format tokens write it. */
export function namesOf(
  locale: Locale,
  part: NamedPart,
  length = "short",
  isInDate = false,
): readonly string[] {
  return namesByKey(`${part} ${length} ${isInDate ? "inDate" : "alone"}`, locale);
}

/** Weekday names as they stand in a date with its year, where Finnish inflects them. */
export function inflectedWeekdaysOf(locale: Locale, length: string): readonly string[] {
  return namesByKey(`weekday ${length} inYear`, locale);
}

/** Month names to show in a list. */
export function monthNamesOf(locale: Locale, length: string, isInDate = false): readonly string[] {
  // Intl reports the 月 of a Japanese month as a literal, apart from the number.
  return /^ja(-|$)/.test(locale.locale)
    ? namesByKey(`month ${length} whole`, locale)
    : namesOf(locale, "month", length, isInDate);
}
