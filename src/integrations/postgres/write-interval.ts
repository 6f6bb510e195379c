// Writes an `interval`, which holds three counts: months, days and microseconds.

import type { Duration } from "zonewise";

const DAY_SECONDS = 86_400;
const MICROS_PER_SECOND = 1e6;

/** What `DateTime#plus` makes of a whole unit, and the length in which it takes a fraction of one. */
const UNITS = [
  { unit: "years", months: 12, days: 0, seconds: 365 * DAY_SECONDS },
  { unit: "quarters", months: 3, days: 0, seconds: 91 * DAY_SECONDS },
  { unit: "months", months: 1, days: 0, seconds: 30 * DAY_SECONDS },
  { unit: "weeks", months: 0, days: 7, seconds: 7 * DAY_SECONDS },
  { unit: "days", months: 0, days: 1, seconds: DAY_SECONDS },
  { unit: "hours", months: 0, days: 0, seconds: 3600 },
  { unit: "minutes", months: 0, days: 0, seconds: 60 },
  { unit: "seconds", months: 0, days: 0, seconds: 1 },
] as const;

/** Months and days have 32 bits each, and microseconds have 64. */
const LIMITS = { months: 2 ** 31, days: 2 ** 31, seconds: 2 ** 63 / MICROS_PER_SECOND };

/** A number cannot count all the microseconds, so whole seconds are kept apart from them. */
type Counts = Record<"months" | "days" | "seconds" | "micros", number>;

const roundHalfAway = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

function countsOf(duration: Duration): Counts {
  const restMs = duration.milliseconds % 1000;
  let [months, days] = [0, 0];
  let seconds = (duration.milliseconds - restMs) / 1000;
  let micros = roundHalfAway(restMs * 1000);
  for (const size of UNITS) {
    const whole = Math.trunc(duration[size.unit]);
    months += whole * size.months;
    days += whole * size.days;
    if (!size.months && !size.days) seconds += whole * size.seconds;
    micros += roundHalfAway((duration[size.unit] - whole) * size.seconds * MICROS_PER_SECOND);
  }
  // Carries so that less than a second is left, with the sign of the whole.
  const isNegative = seconds + micros / MICROS_PER_SECOND < 0;
  const carry = (isNegative ? Math.ceil : Math.floor)(micros / MICROS_PER_SECOND);
  return { months, days, seconds: seconds + carry, micros: micros - carry * MICROS_PER_SECOND };
}

function writeSeconds(seconds: number, micros: number): string {
  const sign = seconds < 0 || micros < 0 ? "-" : "";
  const fraction = `.${String(Math.abs(micros)).padStart(6, "0")}`.replace(/\.?0*$/, "");
  return `${sign}${Math.abs(seconds)}${fraction}S`;
}

/** ISO 8601 with a sign on each amount, which means the same under every `IntervalStyle`. */
export function writeInterval(duration: Duration): string {
  const counts = countsOf(duration);
  for (const name of ["months", "days", "seconds"] as const) {
    if (!(counts[name] >= -LIMITS[name] && counts[name] < LIMITS[name])) {
      throw new RangeError(`PostgreSQL's interval cannot hold ${counts[name]} ${name}`);
    }
  }
  const { months, days, seconds, micros } = counts;
  const write = (amount: number, letter: string): string =>
    Math.trunc(amount) ? `${Math.trunc(amount)}${letter}` : "";
  const date = write(months / 12, "Y") + write(months % 12, "M") + write(days, "D");
  const time =
    write(seconds / 3600, "H") +
    write((seconds % 3600) / 60, "M") +
    (seconds % 60 || micros ? writeSeconds(seconds % 60, micros) : "");
  return time || !date ? `P${date}T${time || "0S"}` : `P${date}`;
}
