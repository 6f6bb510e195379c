// How each of our classes is written to a database and read back.

import {
  DateOnly,
  DateRange,
  DateTime,
  Duration,
  Interval,
  TimeOnly,
  toDateOnly,
  toDateTime,
  toTimeOnly,
  type DateLike,
} from "zonewise";
import { EXACT } from "../shared/iso-text";
import { cutToMicroseconds, withISOYear, withPostgresYear, writeTime } from "../postgres/date-text";
import { isMySQLFamily, type Database } from "./database";
import { exactTimeOf } from "./exact-times";

export type Value = DateOnly | DateTime | TimeOnly;

export interface Kind<Held extends Value = Value> {
  name: string;
  /** The function that defines such a column. */
  columnName: string;
  isOwn(value: unknown): boolean;
  sqlType(database: Database): string;
  /** Takes what a user, a driver or `write` for PostgreSQL gives. The result may be invalid. */
  read(raw: DateLike): Held;
  write(value: Held, database: Database): string;
}

const fromPostgres = (raw: DateLike): DateLike =>
  typeof raw === "string" ? withISOYear(raw) : raw;

/** For another year in a condition, MariaDB only warns, and then selects the wrong rows. */
function toMySQL(value: DateOnly | DateTime): string {
  if (value.year < 1 || value.year > 9999) {
    throw new RangeError(`MySQL and MariaDB hold the years 1 to 9999, not ${value.toISO()}`);
  }
  return value instanceof DateOnly
    ? value.toString()
    : cutToMicroseconds(`${value.toSQL({ includeOffset: false })}`);
}

export const DATE_ONLY: Kind<DateOnly> = {
  name: "DateOnly",
  columnName: "dateOnlyColumn",
  isOwn: (value) => DateOnly.isDateOnly(value),
  sqlType: () => "DATE",
  read: (raw) => toDateOnly(fromPostgres(raw)) as DateOnly,
  write: (date, database) => (isMySQLFamily(database) ? toMySQL(date) : withPostgresYear(date)),
};

export const DATE_TIME: Kind<DateTime> = {
  name: "DateTime",
  columnName: "dateTimeColumn",
  isOwn: (value) => value instanceof DateTime,
  sqlType: (database) => (isMySQLFamily(database) ? "DATETIME(6)" : "TIMESTAMP WITH TIME ZONE"),
  read: (raw) => (exactTimeOf(raw) ?? toDateTime(fromPostgres(raw), EXACT)) as DateTime,
  write: (time, database) =>
    isMySQLFamily(database)
      ? toMySQL(time.setZone(database.zone) as DateTime)
      : withPostgresYear(time.toUTC()),
};

export const TIME_ONLY: Kind<TimeOnly> = {
  name: "TimeOnly",
  columnName: "timeOnlyColumn",
  isOwn: (value) => TimeOnly.isTimeOnly(value),
  sqlType: (database) => (isMySQLFamily(database) ? "TIME(6)" : "TIME"),
  read: (raw) => toTimeOnly(raw, EXACT) as TimeOnly,
  write: writeTime,
};

/** The kind of one of our values, or of Luxon's `DateTime`. */
export function kindOf(value: unknown): Kind | undefined {
  if (DateTime.isDateTime(value)) return DATE_TIME;
  return [DATE_ONLY, TIME_ONLY].find((kind) => kind.isOwn(value));
}

export const isSpan = (value: unknown): boolean =>
  Duration.isDuration(value) || Interval.isInterval(value) || DateRange.isDateRange(value);

/** A driver would bind one as JSON, or as `[object Object]`. */
export function refuseSpan(value: unknown, holder = "The query"): unknown {
  if (isSpan(value))
    throw new TypeError(`${holder} cannot hold ${String(value)}; pass its text or its parts`);
  return value;
}

/** Throws for what is invalid, naming the column, or whatever else `holder` is. */
export function readValid<Held extends Value>(
  kind: Kind<Held>,
  raw: unknown,
  holder: string,
): Held {
  const value = kind.read(refuseSpan(raw, holder) as DateLike);
  if (value.isValid) return value;
  const { invalidExplanation, invalidReason } = value as Value;
  throw new TypeError(`${holder} cannot hold this value: ${invalidExplanation ?? invalidReason}`);
}
