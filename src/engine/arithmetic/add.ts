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
import { DAY_MS, isCalendarUnit, unitNamed } from "../core/units";
import { resolveWallTime, type Disambiguation } from "../zone/wall-time";
import { checkedTime, dateOf, wallMsOf, type ZonedTime } from "../zone/zoned-time";
import { readAmounts } from "./amounts";

function addMonths(date: CivilDate, months: number): number {
  const [year, month] = [yearOf(date), monthOf(date) + months];
  return toEpochDay(year, month, clampDay(year, month, dayOf(date)));
}

/** Moves the date by whole months and then days, and keeps the wall time. */
export function addToDate(
  time: ZonedTime,
  months: number,
  days: number,
  disambiguation?: Disambiguation,
): ZonedTime | Invalid {
  const epochDay = (months ? addMonths(dateOf(time), months) : time.epochDay) + days;
  const wallMs = epochDay * DAY_MS + time.msOfDay;
  return resolveWallTime(wallMs, time.timeZone, time.subMsNanos, disambiguation, time.offsetMs);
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
    if (value == null || !Object.prototype.hasOwnProperty.call(amounts, name)) continue;
    const unit = unitNamed(name);
    // Of two spellings of one unit the later counts, which reading them into a copy sees to.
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

  const moved = months || days ? addToDate(time, months, days, disambiguation) : time;
  if (moved instanceof Invalid || (moved !== time && !elapsedMs)) return moved;
  return checkedTime(wallMsOf(moved) - moved.offsetMs + elapsedMs, time.timeZone, time.subMsNanos);
}
