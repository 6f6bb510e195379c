import type { Locale } from "../../../engine/locale/locale";
import type { Captures } from "../../../engine/parse/readers";
import type { Lexer } from "./lexer";
import type { Era, WordMeaning } from "./meaning";

/** The order of the day, the month and the year in a date of numbers. */
export type DateOrder = "DMY" | "MDY" | "YMD";

export const DATE_ORDERS: DateOrder[] = ["DMY", "MDY", "YMD"];

/** What the caller said about the text. */
export interface Hints {
  order: DateOrder | undefined;
  /** A locale that was chosen for this text, and is never the host's. */
  locale: Locale | undefined;
  /** The locale whose words are read. It may be a default, so it never decides the order. */
  wordsLocale: Locale | undefined;
  /** The year of a date that has none. */
  year: number | undefined;
  /** Whether the caller wants a time of day, so that `19.08` is read as one. */
  wantsTime?: boolean;
}

/** A number, or the name of a month or a weekday. */
export interface DatePiece {
  /** Empty for a name. */
  readonly digits: string;
  readonly name?: WordMeaning;
  /** The part that the text says it is, as "6th" and "2024年" do. */
  mark?: "Y" | "M" | "D" | undefined;
  /** What stands between the piece before and this one. */
  readonly gap: string;
}

/** What the rules have found in typed text so far. */
export interface Findings {
  /** The time of day and the zone. */
  readonly time: Captures;
  readonly pieces: DatePiece[];
  /**
   * What has come since the last piece. Spaces and symbols stay as they are. `o` stands for a filler
   * of a date ("of"), `a` for a filler of a time ("at"), and `T` for the time itself.
   */
  gap: string;
  era?: Era;
  /** The word for the half or the part of the day. */
  period?: WordMeaning;
  /** How the time was written: after ISO's `T`, or with no separator. */
  clockStyle?: "iso" | "compact";
  /** Whether the label of a zone came before any time. */
  isLabelFirst?: boolean;
  /** Why the text that is next was refused, if a rule can tell. */
  refusal?: string;
}

/** Reads one thing, such as a time or an offset, if that is next. Returns whether it did. */
export type Rule = (lexer: Lexer, found: Findings, hints: Hints) => boolean;

export function addPiece(found: Findings, piece: Omit<DatePiece, "gap">): void {
  found.pieces.push({ ...piece, gap: found.gap });
  found.gap = "";
}

/** Whether a year, a month and a day have all been seen, so that further numbers are a time. */
export function hasWholeDate({ pieces }: Findings): boolean {
  const numbers = pieces.filter(({ digits }) => digits);
  // Spanish "mar" may yet prove to be the weekday, unless the year has been seen.
  const hasYear = numbers.some(({ digits }) => digits.length === 4);
  const hasMonthName = pieces.some(
    ({ name }) => name?.months.length && (hasYear || !name.weekdays.length),
  );
  return numbers[0]?.digits.length === 8 || numbers.length + +hasMonthName >= 3;
}
