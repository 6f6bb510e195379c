/** Rounds a length of time, and then carries it into longer units, by Temporal's rules. */

import { addAmounts, addToDate } from "../../engine/arithmetic/add";
import { epochMsOf } from "../../engine/arithmetic/bounds";
import { CASUAL } from "../../engine/arithmetic/matrices";
import { roundsAway, type RoundingMode } from "../../engine/arithmetic/rounding-modes";
import { totalIn } from "../../engine/arithmetic/shift";
import {
  clampDay,
  dayOf,
  monthOf,
  toCivilDate,
  toEpochDay,
  yearOf,
} from "../../engine/calendar/gregorian";
import { Invalid } from "../../engine/core/invalid";
import { setAmount } from "../../engine/core/set-amount";
import {
  DAY,
  DAY_MS,
  isCalendarUnit,
  MILLISECOND,
  WEEK,
  type Amounts,
  type Unit,
} from "../../engine/core/units";
import { UTC } from "../../engine/zone/fixed-offset-zone";
import { checkedTime, dateOf, type ZonedTime } from "../../engine/zone/zoned-time";

/** What to round to. */
export interface Plan {
  readonly unit: Unit;
  readonly increment: number;
  readonly mode: RoundingMode;
  /** The units that the result may have, longest first. */
  readonly units: readonly Unit[];
}

/** A length as the calendar counts it. All three have the same sign. */
interface Span {
  months: number;
  days: number;
  ms: number;
}

function roundMs(ms: number, { unit, increment, mode }: Plan): number {
  const step = unit.ms * increment;
  const remainder = ms % step;
  const truncated = ms - remainder;
  const isAway = roundsAway(mode, remainder, step, truncated / step);
  return isAway ? truncated + Math.sign(ms) * step : truncated;
}

/** Splits a span into the plan's units. Unless it `countsDays`, days come from its milliseconds. */
function toAmounts({ months, days, ms }: Span, plan: Plan, countsDays: boolean): Amounts {
  const amounts: Amounts = {};
  let isZero = true;
  for (const unit of plan.units) {
    let count: number;
    if (unit.months) {
      count = Math.trunc(months / unit.months);
      months -= count * unit.months;
    } else if (unit.days && countsDays) {
      count = Math.trunc(days / unit.days);
      days -= count * unit.days;
    } else {
      count = Math.trunc(ms / unit.ms);
      ms -= count * unit.ms;
    }
    if (count) setAmount(amounts, unit, count);
    isZero &&= !count;
  }
  if (isZero) setAmount(amounts, plan.unit, 0);
  return amounts;
}

/** Rounds where every day has 24 hours, and there are no months. */
export function roundElapsed(ms: number, plan: Plan): Amounts | Invalid {
  return Math.abs(ms) <= Number.MAX_SAFE_INTEGER
    ? toAmounts({ months: 0, days: 0, ms: roundMs(ms, plan) }, plan, false)
    : new Invalid("invalid input", `${ms} ms is too long to round exactly`);
}

/**
 * Rounds the time that the amounts cover from a start, by the true lengths of its days and months.
 */
export function roundFrom(start: ZonedTime, amounts: Amounts, plan: Plan): Amounts | Invalid {
  const isElapsed = hasEqualDays(start) && !(amounts.years || amounts.quarters || amounts.months);
  const end = isElapsed
    ? checkedTime(Math.trunc(start.epochMs) + totalIn(MILLISECOND, amounts, CASUAL), UTC, 0, 0)
    : addAmounts(start, amounts, 1);
  if (end instanceof Invalid) return end;
  // Arithmetic counts from the start's whole millisecond.
  const elapsedMs = end.epochMs - Math.trunc(start.epochMs);
  if (!elapsedMs || !isCalendarUnit(plan.units[0])) return roundElapsed(elapsedMs, plan);

  const sign = Math.sign(elapsedMs);
  const exact = spanBetween(start, end, sign, plan.units[0]);
  const span = isCalendarUnit(plan.unit)
    ? roundDate(start, end.epochMs, exact, sign, plan)
    : roundTimeOfLastDay(start, exact, sign, plan);
  if (!span) return new Invalid("invalid input", "rounding leaves the range of Date");

  // Days that rounding added may complete a month.
  const mayCarry = plan.units[0].months && !plan.unit.months && plan.unit !== WEEK;
  if (mayCarry && span.days !== exact.days && Math.abs(span.days) >= 28) {
    const reachedMs = msAfter(start, span.months, span.days) + span.ms;
    if ((reachedMs - msAfter(start, span.months + sign, 0)) * sign >= 0) {
      return toAmounts({ months: span.months + sign, days: 0, ms: 0 }, plan, true);
    }
  }
  return toAmounts(span, plan, true);
}

/** The instant some months and days after the start, or `NaN` if that is out of range. */
function msAfter(start: ZonedTime, months: number, days: number): number {
  return months || days ? epochMsOf(addToDate(start, months, days)) : Math.trunc(start.epochMs);
}

/** Unlike `DateTime#diff`, this counts from the start even where that is the later time. */
function spanBetween(start: ZonedTime, end: ZonedTime, sign: number, largest: Unit): Span {
  let days = end.epochDay - start.epochDay;
  let ms = end.epochMs - Math.trunc(start.epochMs);
  if (hasEqualDays(start)) {
    days = Math.trunc(ms / DAY_MS);
    ms -= days * DAY_MS;
  } else {
    if (days * sign < 0) days = 0;
    while (days && (msAfter(start, 0, days) - end.epochMs) * sign > 0) days -= sign;
    ms = end.epochMs - msAfter(start, 0, days);
  }
  if (!largest.months) return { months: 0, days, ms };

  const lastDay = start.epochDay + days;
  const from = dateOf(start);
  const to = toCivilDate(lastDay);
  let months = (yearOf(to) - yearOf(from)) * 12 + monthOf(to) - monthOf(from);
  // A month is whole once the start's day comes round: 31 January to 28 February is 28 days.
  if ((dayOf(from) - dayOf(to)) * sign > 0) months -= sign;
  const year = yearOf(from);
  const month = monthOf(from) + months;
  return {
    months,
    days: lastDay - toEpochDay(year, month, clampDay(year, month, dayOf(from))),
    ms,
  };
}

function roundDate(
  start: ZonedTime,
  endMs: number,
  exact: Span,
  sign: number,
  { unit, increment, mode }: Plan,
): Span | undefined {
  if (unit === DAY && increment === 1 && hasEqualDays(start)) {
    const days = exact.days + (roundsAway(mode, exact.ms, DAY_MS, exact.days) ? sign : 0);
    return { months: exact.months, days, ms: 0 };
  }
  const spanOf = (count: number): Span =>
    unit.months
      ? { months: count * unit.months, days: 0, ms: 0 }
      : { months: exact.months, days: count * unit.days, ms: 0 };
  const whole = unit.months ? exact.months / unit.months : exact.days / unit.days;
  // The end may lie a step further on, where a short month has cut the start's day.
  for (let count = Math.trunc(whole / increment) * increment; ; count += sign * increment) {
    const near = spanOf(count);
    const far = spanOf(count + sign * increment);
    const nearMs = msAfter(start, near.months, near.days);
    const farMs = msAfter(start, far.months, far.days);
    if (nearMs === endMs) return near;
    if (Number.isNaN(farMs)) return undefined;
    if ((farMs - endMs) * sign > 0)
      return roundsAway(mode, endMs - nearMs, farMs - nearMs, count / increment) ? far : near;
  }
}

function roundTimeOfLastDay(start: ZonedTime, exact: Span, sign: number, plan: Plan): Span {
  const { months, days } = exact;
  const dayMs = msAfter(start, months, days + sign) - msAfter(start, months, days);
  const ms = roundMs(exact.ms, plan);
  // A day of 23 or 25 hours may leave a rest that needs rounding again.
  return (ms - dayMs) * sign >= 0
    ? { months, days: days + sign, ms: roundMs(ms - dayMs, plan) }
    : { months, days, ms };
}

/** Dates are held in UTC, where no day needs to be looked at for its length. */
function hasEqualDays(start: ZonedTime): boolean {
  return start.wallZone === UTC;
}
