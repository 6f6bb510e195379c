import { derive } from "../../api/calendar-value";
import { WEEKDAY_NAMES } from "../../engine/calendar/english";
import { daysInMonth, toEpochDay } from "../../engine/calendar/gregorian";
import { refuse } from "../../engine/core/errors";
import { Invalid } from "../../engine/core/invalid";
import { isIntegerIn, pad } from "../../engine/core/numbers";
import {
  checkOptions,
  onDay,
  readValue,
  readWeekday,
  type DateOrTime,
  type SameKind,
} from "./arguments";
import { nthWeekdayIn } from "./nth-weekday";
import type { Direction } from "./sorted";

/** The options of `nextWeekday` and `previousWeekday`. */
export interface WeekdayOptions {
  /** Whether a value that is already on the weekday stays. */
  inclusive?: boolean | undefined;
}

/**
 * The first such weekday after the value, from 1 for Monday to 7 for Sunday.
 *
 * @example
 * ```ts
 * nextWeekday(DateOnly.fromISO("2024-05-06"), 5).toISO(); // => "2024-05-10"
 * ```
 */
export function nextWeekday<T extends DateOrTime>(
  value: T,
  weekday: number,
  options?: WeekdayOptions,
): SameKind<T> {
  return toWeekday(value, weekday, 1, options) as SameKind<T>;
}

/** The last such weekday before the value, from 1 for Monday to 7 for Sunday. */
export function previousWeekday<T extends DateOrTime>(
  value: T,
  weekday: number,
  options?: WeekdayOptions,
): SameKind<T> {
  return toWeekday(value, weekday, -1, options) as SameKind<T>;
}

/**
 * The nth such weekday in the value's month. A negative `n` counts from the end, and a fifth that
 * the month lacks is invalid.
 *
 * @example
 * ```ts
 * nthWeekdayOfMonth(DateOnly.fromISO("2024-11-01"), 4, 4).toISO(); // => "2024-11-28"
 * ```
 */
export function nthWeekdayOfMonth<T extends DateOrTime>(
  value: T,
  n: number,
  weekday: number,
): SameKind<T> {
  if (!n || !isIntegerIn(n, -5, 5)) refuse("n from 1 to 5, or from -1 to -5", n);
  readWeekday(weekday);
  const from = readValue(value);
  if (from.invalid) return from as SameKind<T>;
  const { year, month } = from;
  const first = toEpochDay(year, month, 1);
  const last = first + daysInMonth(year, month) - 1;
  const day = nthWeekdayIn(first, last, n, weekday);
  if (day >= first && day <= last) return onDay(from, day) as SameKind<T>;
  const explanation = `${pad(year, 4)}-${pad(month, 2)} has only four ${WEEKDAY_NAMES[weekday - 1]}s`;
  return derive(from, new Invalid("unit out of range", explanation)) as SameKind<T>;
}

function toWeekday(
  value: DateOrTime,
  weekday: number,
  direction: Direction,
  options: WeekdayOptions | undefined,
): unknown {
  checkOptions(options, ["inclusive"]);
  readWeekday(weekday);
  const from = readValue(value);
  if (from.invalid) return from;
  const nearest = from.epochDay + (options?.inclusive ? 0 : direction);
  return onDay(from, nthWeekdayIn(nearest, nearest, direction, weekday));
}
