import type { Locale } from "../../../engine/locale/locale";
import type { Captures } from "../../../engine/parse/readers";
import type { Lexer } from "./lexer";
import type { Meaning } from "./vocabulary";

/** A number in a date, with its part if the text tells, as "6th" and "2024年" do. */
export interface DateNumber {
  readonly digits: string;
  readonly part?: "year" | "month" | "day" | undefined;
}

/** What the rules have found in typed text so far. */
export interface Findings {
  /** The time of day and the zone. */
  readonly time: Captures;
  readonly numbers: DateNumber[];
  /** The words that name a month or a weekday. */
  readonly names: Meaning[];
  isBeforeChrist?: boolean;
}

/** Takes the lexemes that it knows, if they are next, and returns whether it did. */
export type Rule = (lexer: Lexer, found: Findings, locale: Locale | undefined) => boolean;

/** Whether a year, a month and a day have all been seen, so that further numbers are a time. */
export function hasWholeDate({ numbers, names }: Findings): boolean {
  // Spanish "mar" may yet prove to be the weekday, unless the year has been seen.
  const hasYear = numbers.some(({ digits }) => digits.length === 4);
  const hasMonthName = names.some(
    ({ months, weekdays }) => months.length && (hasYear || !weekdays.length),
  );
  return numbers[0]?.digits.length === 8 || numbers.length + +hasMonthName >= 3;
}
