/** Weekly, monthly and yearly rules, which are worked out a period at a time. */

import {
  dayOf,
  monthOf,
  toCivilDate,
  toEpochDay,
  yearOf,
} from "../../../engine/calendar/gregorian";
import { startOfWeekYear, weekdayOf, weekYearOf } from "../../../engine/calendar/week";
import { floorMod } from "../../../engine/core/numbers";
import { DAY_MS } from "../../../engine/core/units";
import { countBelow, nearestIn, sortedSet, type Direction } from "../sorted";
import { DayFilter, type DayParts } from "./day-filter";
import type { Rule } from "./rule";
import type { Origin } from "./series";
import { pickedIndexes, timesWithin, type Timetable } from "./timetable";

/** Numbers the weeks, the months or the years. */
interface Numbering {
  numberOf(day: number): number;
  firstDayOf(number: number): number;
  /** How many there are in 400 years, after which the calendar repeats. */
  readonly perCycle: number;
}

const MONTHS: Numbering = {
  numberOf(day) {
    const date = toCivilDate(day);
    return yearOf(date) * 12 + monthOf(date) - 1;
  },
  firstDayOf: (number) => toEpochDay(0, number + 1, 1),
  perCycle: 4800,
};

const YEARS: Numbering = {
  numberOf: (day) => yearOf(toCivilDate(day)),
  firstDayOf: (year) => toEpochDay(year, 1, 1),
  perCycle: 400,
};

function numberingOf({ frequency, weekStart = 1, byWeekNumber }: Rule): Numbering {
  if (frequency === "weekly") {
    const firstDay = weekStart - weekdayOf(0);
    return {
      numberOf: (day) => Math.floor((day - firstDay) / 7),
      firstDayOf: (week) => firstDay + week * 7,
      perCycle: 20_871,
    };
  }
  if (!byWeekNumber) return frequency === "monthly" ? MONTHS : YEARS;
  // A year's first and last weeks reach into its neighbours.
  const weeks = { firstDay: weekStart, minimalDays: 4 };
  return {
    numberOf: (day) => weekYearOf(day, weeks),
    firstDayOf: (year) => startOfWeekYear(year, weeks),
    perCycle: 400,
  };
}

/** The parts that name days. A rule that names none takes them from its start. */
function dayPartsOf(rule: Rule, startDay: number): DayParts {
  const { frequency, byMonth, byOrdinal, byDay, byWeekday } = rule;
  if (byOrdinal || byDay || byWeekday) return rule;
  if (frequency === "weekly" || rule.byWeekNumber) {
    return { byMonth, byWeekday: [weekdayOf(startDay)] };
  }
  const date = toCivilDate(startDay);
  const months = frequency === "yearly" ? (byMonth ?? [monthOf(date)]) : byMonth;
  return { byMonth: months, byDay: [dayOf(date)] };
}

/** What a rule gives in one period. */
interface Period {
  readonly number: number;
  readonly days: readonly number[];
  /** The times of each day, if `BYSETPOS` picked them. */
  readonly times?: readonly (readonly number[])[];
}

export class LongPeriods implements Timetable {
  readonly mostPerDay: number;
  private readonly numbering: Numbering;
  private readonly firstNumber: number;
  private readonly interval: number;
  private readonly parts: DayParts;
  private readonly filter: DayFilter;
  /** What a day that `SKIP` moved must still pass. It is absent if no day is moved. */
  private readonly movedFilter: DayFilter | undefined;
  private readonly times: readonly number[];
  private readonly picksBySize = new Map<number, readonly number[]>();
  private readonly recent: (Period | undefined)[] = [undefined, undefined];

  constructor(
    private readonly rule: Rule,
    origin: Origin,
  ) {
    const startDay = Math.floor(origin.wallMs / DAY_MS);
    const countsInMonth = rule.frequency === "monthly" || !!rule.byMonth;
    this.numbering = numberingOf(rule);
    this.firstNumber = (rule.byWeekNumber ? YEARS : this.numbering).numberOf(startDay);
    // Any longer interval also has its second period after the year 9999.
    this.interval = Math.min(rule.interval ?? 1, 1_000_000);
    this.parts = dayPartsOf(rule, startDay);
    this.filter = new DayFilter(this.parts, countsInMonth);
    this.times = timesWithin(DAY_MS, rule, origin);
    this.mostPerDay = this.times.length;
    if (rule.skip && this.parts.byDay && rule.frequency !== "weekly" && !rule.byWeekNumber) {
      const { byOrdinal, byWeekday } = rule;
      this.movedFilter = new DayFilter({ byOrdinal, byWeekday }, countsInMonth);
    }
  }

  seekDay(day: number, direction: Direction, limit: number): number {
    const { numbering, interval } = this;
    // A moved day can lie just outside its period.
    const reach = this.movedFilter ? direction : 0;
    const lastNumber = numbering.numberOf(limit + reach);
    let number = numbering.numberOf(day - reach);
    number += direction * floorMod((this.firstNumber - number) * direction, interval);
    // After a whole cycle of empty periods, all that follow are empty too.
    let tries = this.times.length ? numbering.perCycle + 2 : 0;
    for (; tries > 0 && (lastNumber - number) * direction >= 0; tries--) {
      const found = nearestIn(this.period(number).days, day, direction);
      if ((limit - found) * direction >= 0) return found;
      number += direction * interval;
    }
    return direction * Infinity;
  }

  timesOn(day: number): readonly number[] {
    if (!this.rule.bySetPosition) return this.times;
    const reach = this.movedFilter ? 1 : 0;
    const earlier = this.numbering.numberOf(day - reach);
    const later = reach ? this.numbering.numberOf(day + reach) : earlier;
    const times = this.timesPicked(earlier, day);
    return earlier === later ? times : sortedSet(times.concat(this.timesPicked(later, day)));
  }

  private timesPicked(number: number, day: number): readonly number[] {
    if ((number - this.firstNumber) % this.interval) return [];
    const { days, times } = this.period(number);
    const index = countBelow(days, day);
    return times && days[index] === day ? times[index] : [];
  }

  private period(number: number): Period {
    const slot = number & 1;
    const known = this.recent[slot];
    if (known?.number === number) return known;
    const days = this.daysOf(number);
    const positions = this.rule.bySetPosition;
    return (this.recent[slot] = positions ? this.pick(number, days, positions) : { number, days });
  }

  private daysOf(number: number): number[] {
    const first = this.numbering.firstDayOf(number);
    const end = this.numbering.firstDayOf(number + 1);
    const days = this.filter.daysIn(first, end - 1);
    const weeks = this.rule.byWeekNumber;
    if (weeks) {
      return days.filter((day) => {
        const week = Math.floor((day - first) / 7) + 1;
        return weeks.includes(week) || weeks.includes(week - 1 - (end - first) / 7);
      });
    }
    const moved = this.movedFilter && this.movedDays(first, end, this.movedFilter);
    return moved?.length ? sortedSet(days.concat(moved)) : days;
  }

  /** Where `SKIP` puts the days that the months of a period lack. */
  private movedDays(from: number, end: number, filter: DayFilter): number[] {
    const { byMonth, byDay = [] } = this.parts;
    const back = this.rule.skip === "backward" ? 1 : 0;
    const moved: number[] = [];
    for (let month = MONTHS.numberOf(from); MONTHS.firstDayOf(month) < end; month++) {
      if (byMonth && !byMonth.includes(floorMod(month, 12) + 1)) continue;
      const first = MONTHS.firstDayOf(month);
      const length = MONTHS.firstDayOf(month + 1) - first;
      if (byDay[0] < -length) moved.push(first - back);
      if (byDay[byDay.length - 1] > length) moved.push(first + length - back);
    }
    return moved.filter((day) => filter.seek(day, 1, day) === day);
  }

  /** Applies `BYSETPOS` by index, since a year may hold 31 million candidates. */
  private pick(number: number, candidates: number[], positions: readonly number[]): Period {
    const perDay = this.times.length;
    const size = candidates.length * perDay;
    let indexes = this.picksBySize.get(size);
    if (!indexes) this.picksBySize.set(size, (indexes = pickedIndexes(positions, size)));
    const days: number[] = [];
    const times: number[][] = [];
    for (const index of indexes) {
      const day = candidates[Math.floor(index / perDay)];
      const time = this.times[index % perDay];
      if (days.length && days[days.length - 1] === day) times[times.length - 1].push(time);
      else {
        days.push(day);
        times.push([time]);
      }
    }
    return { number, days, times };
  }
}
