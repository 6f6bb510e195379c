import { DAYS_IN_400_YEARS } from "../calendar/gregorian";
import { defineHidden } from "../core/cache";
import { DAY_MS, UNITS, WEEK, type Unit } from "../core/units";

/** How many of each shorter unit make up each longer one: `matrix.days.hours` is 24. */
export type ConversionMatrix = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** Which built-in matrix this is, if any. Unlike its identity, the mark shows through a proxy. */
export function accuracyOf(matrix: ConversionMatrix): unknown {
  return matrix.accuracy;
}

function buildMatrix(
  accuracy: string,
  ratio: (long: Unit, short: Unit) => number,
): ConversionMatrix {
  const row = (long: Unit): Record<string, number> =>
    Object.fromEntries(
      UNITS.slice(long.rank + 1).map((short) => [
        short.plural,
        short.months ? long.months / short.months : ratio(long, short),
      ]),
    );
  const matrix = Object.fromEntries(UNITS.slice(0, -1).map((long) => [long.plural, row(long)]));
  defineHidden(matrix, "accuracy", accuracy);
  return matrix;
}

/** A year is 365 days or 52 weeks, and a month is 30 days or 4 weeks. */
export const CASUAL = /* @__PURE__ */ buildMatrix("casual", (long, short) =>
  short === WEEK ? Math.floor(long.ms / short.ms) : long.ms / short.ms,
);

/** The average month of the Gregorian calendar's 400-year cycle. */
const MEAN_MONTH_MS = (DAYS_IN_400_YEARS * DAY_MS) / (400 * 12);

export const LONG_TERM = /* @__PURE__ */ buildMatrix(
  "longterm",
  (long, short) => (long.months ? long.months * MEAN_MONTH_MS : long.ms) / short.ms,
);
