/** A wall time is held as one number: the epoch milliseconds of the same clock reading in UTC. */

import { Invalid, outOfRange } from "../core/invalid";
import { isIntegerIn } from "../core/numbers";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../core/units";
import { WEEKDAY_NAMES } from "./english";
import { BY_MONTH, BY_WEEK, type FieldName, type Fields } from "./fields";
import { daysInMonth, daysInYear, toEpochDay } from "./gregorian";
import { startOfWeekYear, weekdayOf, weeksInWeekYear, type WeekRule } from "./week";

const MAX_YEAR = 275_760;
const MIN_YEAR = -271_821;

/** The wall time of fields whose year is given. Fields out of range count on. */
export function toWallMs(fields: Fields, system: readonly FieldName[], rule: WeekRule): number {
  const { year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0 } = fields;
  const epochDay =
    system === BY_WEEK
      ? startOfWeekYear(fields.weekYear ?? 0, rule) +
        ((fields.weekNumber ?? 1) - 1) * 7 +
        ((fields.weekday ?? 1) - 1)
      : toEpochDay(year, month, fields.ordinal ?? day);
  const msOfDay = hour * HOUR_MS + minute * MINUTE_MS + second * SECOND_MS;
  return epochDay * DAY_MS + msOfDay + (fields.millisecond ?? 0);
}

/** `toWallMs` for fields that must name a time that the calendar has. */
export function toCheckedWallMs(
  fields: Fields,
  system: readonly FieldName[],
  rule: WeekRule,
): number | Invalid {
  if (system !== BY_MONTH || !isPlainlyInRange(fields)) {
    const fault =
      (system === BY_WEEK ? checkWeekDate(fields, rule) : checkDate(fields, system)) ??
      checkTime(fields);
    if (fault) return fault;
  }

  const wallMs = toWallMs(fields, system, rule);
  if (!fields.weekday || system === BY_WEEK) return wallMs;
  const epochDay = Math.floor(wallMs / DAY_MS);
  if (weekdayOf(epochDay, rule) === fields.weekday) return wallMs;
  const actual = WEEKDAY_NAMES[weekdayOf(epochDay) - 1];
  return new Invalid(
    "mismatched weekday",
    `the date is a ${actual}, not weekday ${fields.weekday}`,
  );
}

/** Whether the value is a whole number from 0 up to, but not including, `end`. */
const isBelow = (value: number, end: number): boolean => value >>> 0 === value && value < end;

/** Passes nearly all good fields at a fraction of the cost of the checks that explain a fault. */
function isPlainlyInRange(fields: Fields): boolean {
  const { year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0 } = fields;
  return (
    isBelow(year, MAX_YEAR) &&
    isBelow(month, 13) &&
    month > 0 &&
    isBelow(day, 32) &&
    day > 0 &&
    (day <= 28 || day <= daysInMonth(year, month)) &&
    isBelow(hour, 24) &&
    isBelow(minute, 60) &&
    isBelow(second, 60) &&
    isBelow(fields.millisecond ?? 0, 1000)
  );
}

function check(field: string, value: unknown, min: number, max: number): Invalid | undefined {
  if (value !== undefined && !isIntegerIn(value, min, max)) {
    return outOfRange(field, value, min, max);
  }
}

function checkYear(field: string, year: number): Invalid | undefined {
  // A whole year that is too far away is reported with the instant, as "invalid input".
  if (!Number.isInteger(year)) return outOfRange(field, year, MIN_YEAR, MAX_YEAR);
}

function checkDate(fields: Fields, system: readonly FieldName[]): Invalid | undefined {
  const { year = 0, month = 1, day = 1 } = fields;
  return (
    checkYear("year", year) ??
    check("month", month, 1, 12) ??
    (system === BY_MONTH
      ? check("day", day, 1, daysInMonth(year, month))
      : check("ordinal", fields.ordinal, 1, daysInYear(year)))
  );
}

function checkWeekDate(fields: Fields, rule: WeekRule): Invalid | undefined {
  const { weekYear = 0 } = fields;
  return (
    checkYear("weekYear", weekYear) ??
    check("weekNumber", fields.weekNumber, 1, weeksInWeekYear(weekYear, rule)) ??
    check("weekday", fields.weekday, 1, 7)
  );
}

function checkTime({ hour, minute, second, millisecond }: Fields): Invalid | undefined {
  // 24:00 is the end of the day.
  return (
    check("hour", hour, 0, minute || second || millisecond ? 23 : 24) ??
    check("minute", minute, 0, 59) ??
    check("second", second, 0, 59) ??
    check("millisecond", millisecond, 0, 999)
  );
}
