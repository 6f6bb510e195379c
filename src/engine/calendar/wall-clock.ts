/** A wall time is held as one number: the epoch milliseconds of the same clock reading in UTC. */

import { Invalid, outOfRange } from "../core/invalid";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../core/units";
import { WEEKDAY_NAMES } from "./english";
import { BY_WEEK, type FieldName, type Fields } from "./fields";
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
  const fault =
    (system === BY_WEEK ? checkWeekDate(fields, rule) : checkDate(fields)) ?? checkTime(fields);
  if (fault) return fault;
  const wallMs = toWallMs(fields, system, rule);
  const { weekday } = fields;
  if (!weekday || system === BY_WEEK) return wallMs;
  const epochDay = Math.floor(wallMs / DAY_MS);
  if (weekdayOf(epochDay, rule) === weekday) return wallMs;
  const actual = WEEKDAY_NAMES[weekdayOf(epochDay) - 1];
  return new Invalid("mismatched weekday", `the date is a ${actual}, not weekday ${weekday}`);
}

function check(
  field: string,
  value: number | undefined,
  min: number,
  max: number,
): Invalid | undefined {
  if (value !== undefined && !((value | 0) === value && value >= min && value <= max)) {
    return outOfRange(field, value, min, max);
  }
}

function checkYear(field: string, year: number): Invalid | undefined {
  // A whole year that is too far away is reported with the instant, as "invalid input".
  if (!Number.isInteger(year)) return outOfRange(field, year, MIN_YEAR, MAX_YEAR);
}

function checkDate({ year = 0, month = 1, day = 1, ordinal }: Fields): Invalid | undefined {
  return (
    checkYear("year", year) ??
    check("month", month, 1, 12) ??
    (ordinal === undefined
      ? check("day", day, 1, daysInMonth(year, month))
      : check("ordinal", ordinal, 1, daysInYear(year)))
  );
}

function checkWeekDate(
  { weekYear = 0, weekNumber, weekday }: Fields,
  rule: WeekRule,
): Invalid | undefined {
  return (
    checkYear("weekYear", weekYear) ??
    check("weekNumber", weekNumber, 1, weeksInWeekYear(weekYear, rule)) ??
    check("weekday", weekday, 1, 7)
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
