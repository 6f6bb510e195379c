/** The tokens that stand for a number. Writing and reading share this table. */

import type { FieldName } from "../calendar/fields";

export type NumberField =
  FieldName | "quarter" | "nanosecond" | "localWeekYear" | "localWeekNumber";

/** A field, and for each of its tokens the most digits that the token reads. */
const MAX_DIGITS: Partial<Record<NumberField, Record<string, number>>> = {
  year: { y: 6, yy: 4, yyyy: 4, yyyyy: 6, yyyyyy: 6 },
  quarter: { q: 2, qq: 2 },
  month: { M: 2, MM: 2, L: 2, LL: 2 },
  day: { d: 2, dd: 2 },
  ordinal: { o: 3, ooo: 3 },
  weekday: { E: 1, c: 1 },
  weekYear: { kk: 4, kkkk: 4 },
  weekNumber: { W: 2, WW: 2 },
  localWeekYear: { ii: 4, iiii: 4 },
  localWeekNumber: { n: 2, nn: 2 },
  hour: { H: 2, HH: 2, h: 2, hh: 2 },
  minute: { m: 2, mm: 2 },
  second: { s: 2, ss: 2 },
  millisecond: { S: 3, SSS: 3 },
  nanosecond: { u: 9, uu: 2, uuu: 1 },
};

/** The field of a number token and the most digits that it reads. Other tokens have neither. */
export function numberOfToken(token: string): [field?: NumberField, maxDigits?: number] {
  for (const field of Object.keys(MAX_DIGITS) as NumberField[]) {
    const maxDigits = MAX_DIGITS[field]?.[token];
    if (typeof maxDigits === "number") return [field, maxDigits];
  }
  return [];
}
