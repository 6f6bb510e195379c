import { weekdayOf } from "../../engine/calendar/week";

/** The nth such weekday from `first` on, or if `n` is negative from `last` back. It may lie outside. */
export function nthWeekdayIn(first: number, last: number, n: number, weekday: number): number {
  return n > 0
    ? first + ((weekday - weekdayOf(first) + 7) % 7) + (n - 1) * 7
    : last - ((weekdayOf(last) - weekday + 7) % 7) + (n + 1) * 7;
}
