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

/** The wall time of fields whose year is given. Fields out of range overflow. */
export function toWallMs(fields: Fields, system: readonly FieldName[], rule: WeekRule): number {
  const epochDay =
    system === BY_WEEK
      ? startOfWeekYear(fields.weekYear ?? 0, rule) +
        ((fields.weekNumber ?? 1) - 1) * 7 +
        ((fields.weekday ?? 1) - 1)
      : toEpochDay(fields.year ?? 0, fields.month ?? 1, fields.ordinal ?? fields.day ?? 1);
  return (
    epochDay * DAY_MS +
    (fields.hour ?? 0) * HOUR_MS +
    (fields.minute ?? 0) * MINUTE_MS +
    (fields.second ?? 0) * SECOND_MS +
    (fields.millisecond ?? 0)
  );
}

/** `toWallMs` for fields that must name a time that the calendar has. */
export function toCheckedWallMs(
  fields: Fields,
  system: readonly FieldName[],
  rule: WeekRule,
): number | Invalid {
  const {
    year = 0,
    month = 1,
    day = 1,
    hour = 0,
    minute = 0,
    second = 0,
    millisecond = 0,
  } = fields;
  // A quick test that most good fields pass. The rest go to the slower checks, which explain a fault.
  if (
    system === BY_MONTH &&
    isBelow(year, MAX_YEAR) &&
    isBelow(month, 13) &&
    isBelow(day, month === 2 ? 29 : 31) &&
    month > 0 &&
    day > 0 &&
    isBelow(hour, 24) &&
    isBelow(minute, 60) &&
    isBelow(second, 60) &&
    isBelow(millisecond, 1000)
  ) {
    const epochDay = toEpochDay(year, month, day);
    if (!fields.weekday || fields.weekday === weekdayOf(epochDay, rule)) {
      return epochDay * DAY_MS + (((hour * 60 + minute) * 60 + second) * 1000 + millisecond);
    }
  }
  return checkEachField(fields, system, rule);
}

/** Whether the value is a whole number from 0 up to, but not including, `end`. */
const isBelow = (value: number, end: number): boolean => value >>> 0 === value && value < end;

function checkEachField(
  fields: Fields,
  system: readonly FieldName[],
  rule: WeekRule,
): number | Invalid {
  const { year = 0, month = 1, weekYear = 0, weekday } = fields;
  const dateFault =
    system === BY_WEEK
      ? (checkYear("weekYear", weekYear) ??
        check("weekNumber", fields.weekNumber, 1, weeksInWeekYear(weekYear, rule)) ??
        check("weekday", weekday, 1, 7))
      : (checkYear("year", year) ??
        checkMonth(month, fields.quarter) ??
        check("day", fields.day, 1, daysInMonth(year, month)) ??
        check("ordinal", fields.ordinal, 1, daysInYear(year)));
  // 24:00 is the end of the day.
  const fault =
    dateFault ??
    check("hour", fields.hour, 0, fields.minute || fields.second || fields.millisecond ? 23 : 24) ??
    check("minute", fields.minute, 0, 59) ??
    check("second", fields.second, 0, 59) ??
    check("millisecond", fields.millisecond, 0, 999);
  if (fault) return fault;
  const wallMs = toWallMs(fields, system, rule);
  const epochDay = Math.floor(wallMs / DAY_MS);
  if (!weekday || system === BY_WEEK || weekdayOf(epochDay, rule) === weekday) return wallMs;
  const actual = WEEKDAY_NAMES[weekdayOf(epochDay) - 1];
  const given = isIntegerIn(weekday, 1, 7)
    ? `a ${WEEKDAY_NAMES[(weekday + rule.firstDay - 2) % 7]}`
    : `weekday ${weekday}`;
  return new Invalid("mismatched weekday", `the date is a ${actual}, not ${given}`);
}

function check(field: string, value: unknown, min: number, max: number): Invalid | undefined {
  if (value !== undefined && !isIntegerIn(value, min, max))
    return outOfRange(field, value, min, max);
}

/** If the month is the one that `settleQuarter` chose, any fault is in the quarter. */
function checkMonth(month: number, quarter: number | undefined): Invalid | undefined {
  const isFromQuarter = quarter !== undefined && month === quarter * 3 - 2;
  return isFromQuarter ? check("quarter", quarter, 1, 4) : check("month", month, 1, 12);
}

function checkYear(field: string, year: number): Invalid | undefined {
  // A whole year that is too far away is reported with the instant, as "invalid input".
  if (!Number.isInteger(year)) return outOfRange(field, year, MIN_YEAR, MAX_YEAR);
}
