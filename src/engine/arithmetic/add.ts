import {
  clampDay,
  dayOf,
  monthOf,
  toEpochDay,
  yearOf,
  type CivilDate,
} from "../calendar/gregorian";
import { Invalid } from "../core/invalid";
import { addDecimals, toAmount } from "../core/numbers";
import { hasOwn } from "../core/objects";
import { DAY_MS, isCalendarUnit, unitOfKey } from "../core/units";
import { resolveWallTime, type Disambiguation } from "../zone/wall-time";
import { checkedTime, dateOf, type ZonedTime } from "../zone/zoned-time";
import { readAmounts } from "./amounts";

function addMonths(date: CivilDate, months: number): number {
  const year = yearOf(date);
  const month = monthOf(date) + months;
  return toEpochDay(year, month, clampDay(year, month, dayOf(date)));
}

/** Moves the date by whole months and then days, and keeps the wall time. */
export function addToDate(
  time: ZonedTime,
  months: number,
  days: number,
  disambiguation?: Disambiguation,
): ZonedTime | Invalid {
  if (!months && !days) return time;
  const daysMoved = (months && addMonths(dateOf(time), months) - time.epochDay) + days;
  // Counting from the instant, and not from the fields, keeps a fraction of a millisecond.
  const wallMs = time.epochMs + (time.offsetMs + daysMoved * DAY_MS);
  return resolveWallTime(wallMs, time.wallZone, time.subMsNanos, disambiguation, time.offsetMs);
}

/**
 * Adds `factor` times an object of units. Whole days and longer units move the date; their
 * fractions and all shorter units are elapsed time.
 */
export function addAmounts(
  time: ZonedTime,
  amounts: Record<string, unknown>,
  factor: number,
  disambiguation?: Disambiguation,
): ZonedTime | Invalid {
  let months = 0;
  let days = 0;
  let elapsedMs = 0;
  let seenUnits = 0;
  for (const name in amounts) {
    const value = amounts[name];
    if (value == null || !hasOwn(amounts, name)) continue;
    const unit = unitOfKey(amounts, name);
    // If a unit is spelled twice (`day` and `days`), the later one counts. `readAmounts` does that.
    if (seenUnits & (1 << unit.rank)) {
      return addAmounts(time, readAmounts(amounts), factor, disambiguation);
    }
    seenUnits |= 1 << unit.rank;

    const amount = toAmount(value) * factor;
    const whole = isCalendarUnit(unit) ? Math.trunc(amount) : 0;
    months += whole * unit.months;
    days += whole * unit.days;
    if (amount !== whole) elapsedMs = addDecimals(elapsedMs, addDecimals(amount, -whole) * unit.ms);
  }

  const moved = addToDate(time, months, days, disambiguation);
  if (moved instanceof Invalid || (moved !== time && !elapsedMs)) return moved;
  return checkedTime(moved.epochMs + elapsedMs, time.wallZone, time.subMsNanos);
}
