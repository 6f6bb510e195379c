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
import { exactTimeOf } from "./exact-times";

export type Value = DateOnly | DateTime | TimeOnly;

/** What decides how a value is spelled. `zone` is that of times stored without an offset. */
export interface Database {
  dialect: string;
  zone: string;
}

/** Its spelling is also the one that a model's instance holds, whatever the database. */
export const POSTGRES: Database = { dialect: "postgres", zone: "UTC" };

export interface Kind<Held extends Value = Value> {
  name: string;
  isOwn(value: unknown): boolean;
  sqlType(database: Database): string;
  /** Takes what a user, a driver or `write` for PostgreSQL gives. The result may be invalid. */
  read(raw: DateLike): Held;
  write(value: Held, database: Database): string;
}

const EXACT = { precision: "nanosecond" } as const;

const isMariaDB = ({ dialect }: Database): boolean => dialect === "mariadb";
const cutToMicroseconds = (text: string): string => text.replace(/(\.\d{6})\d+/, "$1");

/** PostgreSQL has no signed years: it counts back from 1 BC, and writes far years in full. */
const POSTGRES_YEAR = /^(\d{4,7})(-\d\d-\d\d.*?)( BC)?$/;

function toPostgres(value: DateOnly | DateTime): string {
  const year = String(value.year > 0 ? value.year : 1 - value.year).padStart(4, "0");
  return `${value.toISO()}`.replace(/^[+-]?\d+/, year) + (value.year > 0 ? "" : " BC");
}

function fromPostgres(raw: DateLike): DateLike {
  const [, digits, rest, isBC] = (typeof raw === "string" && POSTGRES_YEAR.exec(raw)) || [];
  if (!isBC && !(digits?.length > 4)) return raw;
  const year = isBC ? 1 - +digits : +digits;
  return (year < 0 ? "-" : "+") + String(Math.abs(year)).padStart(6, "0") + rest;
}

/** MariaDB would only warn of another year in a condition, and go on with the wrong rows. */
function toMariaDB(value: DateOnly | DateTime): string {
  if (value.year < 1 || value.year > 9999) {
    throw new RangeError(`MariaDB holds the years 1 to 9999, not ${value.toISO()}`);
  }
  return value instanceof DateOnly
    ? value.toString()
    : cutToMicroseconds(`${value.toSQL({ includeOffset: false })}`);
}

export const DATE_ONLY: Kind<DateOnly> = {
  name: "DateOnly",
  isOwn: (value) => value instanceof DateOnly,
  sqlType: () => "DATE",
  read: (raw) => toDateOnly(fromPostgres(raw)) as DateOnly,
  write: (date, database) => (isMariaDB(database) ? toMariaDB(date) : toPostgres(date)),
};

export const DATE_TIME: Kind<DateTime> = {
  name: "DateTime",
  isOwn: (value) => value instanceof DateTime,
  sqlType: (database) => (isMariaDB(database) ? "DATETIME(6)" : "TIMESTAMP WITH TIME ZONE"),
  read: (raw) => (exactTimeOf(raw) ?? toDateTime(fromPostgres(raw), EXACT)) as DateTime,
  write: (time, database) =>
    isMariaDB(database)
      ? toMariaDB(time.setZone(database.zone) as DateTime)
      : toPostgres(time.toUTC()),
};

export const TIME_ONLY: Kind<TimeOnly> = {
  name: "TimeOnly",
  isOwn: (value) => value instanceof TimeOnly,
  sqlType: (database) => (isMariaDB(database) ? "TIME(6)" : "TIME"),
  read: (raw) => toTimeOnly(raw, EXACT) as TimeOnly,
  // Each time has one spelling, which sorts as text. Rounding could make the last one 24:00.
  write: (time) => cutToMicroseconds(time.toString()).replace(/\.000(000)?$|(\.\d{3})000$/, "$2"),
};

/** The kind of one of our values, or of Luxon's `DateTime`. */
export function kindOf(value: unknown): Kind | undefined {
  if (DateTime.isDateTime(value)) return DATE_TIME;
  return [DATE_ONLY, TIME_ONLY].find((kind) => kind.isOwn(value));
}

export const isSpan = (value: unknown): boolean =>
  Duration.isDuration(value) || Interval.isInterval(value) || value instanceof DateRange;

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
