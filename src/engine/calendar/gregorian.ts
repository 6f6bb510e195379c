/**
 * The proleptic Gregorian calendar on integers. An epoch day counts days from 1970-01-01.
 * Inside, years start on 1 March, so that the leap day comes last and month lengths repeat.
 */

/** A year, month and day in one small integer, which sorts in date order. */
export type CivilDate = number;

export const DAYS_IN_400_YEARS = 146_097;
const DAYS_IN_4_YEARS = 1461;
const DAYS_FROM_MARCH_0000_TO_1970 = 719_468;

/** Enough 400-year cycles to make every `Date` positive, so that truncating is flooring. */
const CYCLES_ADDED = 700;

export const yearOf = (date: CivilDate): number => date >> 9;
export const monthOf = (date: CivilDate): number => (date >> 5) & 15;
export const dayOf = (date: CivilDate): number => date & 31;
export const quarterOf = (date: CivilDate): number => ((monthOf(date) + 2) / 3) | 0;

/** The day of the year, from 1. */
export function ordinalOf(date: CivilDate): number {
  return toEpochDay(yearOf(date), monthOf(date), dayOf(date)) - toEpochDay(yearOf(date), 1, 0);
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInYear(year: number): number {
  return isLeapYear(year) ? 366 : 365;
}

/** The length of a month. Months outside 1 to 12 overflow into other years. */
export function daysInMonth(year: number, month: number): number {
  return toEpochDay(year, month + 1, 1) - toEpochDay(year, month, 1);
}

/** The day itself, or the last day of a month that is too short for it. */
export function clampDay(year: number, month: number, day: number): number {
  return day <= 28 ? day : Math.min(day, daysInMonth(year, month));
}

/** The epoch day of a date. A month or day out of range overflows, as in `Date.UTC`. */
export function toEpochDay(year: number, month: number, day: number): number {
  // Floating-point division is the slowest step here, and the usual months need none.
  const yearsCarried = month > 0 && month < 15 ? (month - 3) >> 31 : Math.floor((month - 3) / 12);
  const marchYear = year + yearsCarried;
  const centuries = ((((marchYear + CYCLES_ADDED * 400) | 0) / 100) | 0) - CYCLES_ADDED * 4;
  const leapDays = (marchYear >> 2) - centuries + (centuries >> 2);
  const dayOfYear = daysBeforeMonth(month - 3 - yearsCarried * 12) + day - 1;
  return marchYear * 365 + leapDays + dayOfYear - DAYS_FROM_MARCH_0000_TO_1970;
}

/** The date of an epoch day, for any day that `Date` can hold. */
export function toCivilDate(epochDay: number): CivilDate {
  // Counting in quarter days makes centuries and years, which are x.25 days long, divide evenly.
  const days = epochDay + DAYS_FROM_MARCH_0000_TO_1970 + CYCLES_ADDED * DAYS_IN_400_YEARS;
  const quarterDays = (days << 2) | 3;
  const century = (quarterDays / DAYS_IN_400_YEARS) | 0;
  const inCentury = (quarterDays - century * DAYS_IN_400_YEARS) | 3;
  const yearOfCentury = (inCentury / DAYS_IN_4_YEARS) | 0;
  const dayOfYear = (inCentury - yearOfCentury * DAYS_IN_4_YEARS) >> 2;

  const monthsFromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - daysBeforeMonth(monthsFromMarch) + 1;
  const yearsCarried = monthsFromMarch >= 10 ? 1 : 0;
  const year = century * 100 + yearOfCentury + yearsCarried - CYCLES_ADDED * 400;
  return (year << 9) | ((monthsFromMarch + 3 - 12 * yearsCarried) << 5) | day;
}

/** From March on, every five months have 153 days. */
function daysBeforeMonth(monthsFromMarch: number): number {
  return (((153 * monthsFromMarch + 2) | 0) / 5) | 0;
}
