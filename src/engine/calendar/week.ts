import { toCivilDate, toEpochDay, yearOf } from "./gregorian";

/** How weeks are numbered. */
export interface WeekRule {
  /** The day a week starts on, from 1 for Monday to 7 for Sunday. */
  readonly firstDay: number;
  /** How many days of a new year its first week must hold. */
  readonly minimalDays: number;
}

/** How a locale numbers its weeks, and which days are its weekend. */
export interface WeekInfo extends WeekRule {
  readonly weekend: number[];
}

export const ISO_WEEKS: WeekInfo = { firstDay: 1, minimalDays: 4, weekend: [6, 7] };

/** The day of the week, where the rule's first day is 1. */
export function weekdayOf(epochDay: number, rule: WeekRule = ISO_WEEKS): number {
  // Day 0 was a Thursday. Whole weeks are added to keep the remainder's dividend positive.
  return (((epochDay + 4 - rule.firstDay + 7 * 20_000_000) | 0) % 7) + 1;
}

/** The year that the day's week belongs to. */
export function weekYearOf(epochDay: number, rule: WeekRule = ISO_WEEKS): number {
  return yearOf(toCivilDate(epochDay - weekdayOf(epochDay, rule) + 8 - rule.minimalDays));
}

export function weekNumberOf(epochDay: number, rule: WeekRule = ISO_WEEKS): number {
  return (((epochDay - startOfWeekYear(weekYearOf(epochDay, rule), rule)) / 7) | 0) + 1;
}

export function weeksInWeekYear(weekYear: number, rule: WeekRule = ISO_WEEKS): number {
  return (startOfWeekYear(weekYear + 1, rule) - startOfWeekYear(weekYear, rule)) / 7;
}

/** The epoch day on which week 1 starts. */
export function startOfWeekYear(weekYear: number, rule: WeekRule): number {
  const dayInFirstWeek = toEpochDay(weekYear, 1, rule.minimalDays);
  return dayInFirstWeek - weekdayOf(dayInFirstWeek, rule) + 1;
}
