/** The tokens that stand for a number. Writing and reading share this table. */

import type { FieldName } from "../calendar/fields";

export type NumberField =
  FieldName | "quarter" | "nanosecond" | "localWeekYear" | "localWeekNumber";

/** The most digits that a run of one letter reads, of two, and so on. With none, it is no token. */
type Widths = number[];

const TWO: Widths = [2, 2];
const THREE: Widths = [3, 0, 3];
const WEEK_YEAR: Widths = [0, 4, 0, 4];

const BY_LETTER: Record<string, [NumberField, Widths] | undefined> = {
  y: ["year", [6, 4, 0, 4, 6, 6]],
  M: ["month", TWO],
  L: ["month", TWO],
  d: ["day", TWO],
  H: ["hour", TWO],
  h: ["hour", TWO],
  m: ["minute", TWO],
  s: ["second", TWO],
  S: ["millisecond", THREE],
  u: ["nanosecond", [9, 2, 1]],
  o: ["ordinal", THREE],
  q: ["quarter", TWO],
  E: ["weekday", [1]],
  c: ["weekday", [1]],
  k: ["weekYear", WEEK_YEAR],
  W: ["weekNumber", TWO],
  i: ["localWeekYear", WEEK_YEAR],
  n: ["localWeekNumber", TWO],
};

/** The field of a number token and the most digits that it reads. Other tokens have no digits. */
export function numberOfToken(token: string): [field?: NumberField, maxDigits?: number] {
  const [field, widths] = BY_LETTER[token[0]] ?? [];
  return [field, widths?.[token.length - 1]];
}
