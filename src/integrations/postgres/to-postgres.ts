import { DateOnly, DateRange, DateTime, Duration, Interval, TimeOnly } from "zonewise";
import { EXACT, readDateText, readTimeText } from "../shared/iso-text";
import { cutToMicroseconds, withPostgresYear, writeTime } from "./date-text";
import { quote } from "./faults";
import { writeInterval } from "./write-interval";

/** A value that has a type in PostgreSQL. */
export type PostgresValue = DateTime | DateOnly | TimeOnly | Duration | Interval | DateRange;

/**
 * The text of a query parameter. It means the same under any settings of the session. Digits below
 * a microsecond are cut from a time, and rounded in a duration.
 *
 * | Value      | Type          |
 * | ---------- | ------------- |
 * | `DateTime` | `timestamptz` |
 * | `DateOnly` | `date`        |
 * | `TimeOnly` | `time`        |
 * | `Duration` | `interval`    |
 * | `Interval` | `tstzrange`   |
 * | `DateRange`| `daterange`   |
 *
 * ISO text for a date, a date with a time, or a time of day is taken too.
 *
 * @throws `TypeError` for an invalid value or any other type, and `RangeError` for a duration that
 * is too long for PostgreSQL.
 *
 * @example
 * ```ts
 * toPostgres(DateOnly.fromISO("-000043-03-15")); // => "0044-03-15 BC"
 * toPostgres(Duration.fromObject({ weeks: 1, hours: -1.5 })); // => "P7DT-1H-30M"
 * toPostgres(DateRange.fromISO("2024-06-03/..")); // => "[2024-06-03,)"
 * ```
 */
export function toPostgres(value: PostgresValue | string): string;
/** `null` and `undefined` give `null`, which drivers send as SQL's `NULL`. */
export function toPostgres(value: PostgresValue | string | null | undefined): string | null;
export function toPostgres(given: unknown): string | null {
  if (given == null) return null;
  const value =
    typeof given === "string" ? (readDateText(given, EXACT) ?? readTimeText(given, EXACT)) : given;
  if (DateTime.isDateTime(value)) return writeInstant(valid(value));
  if (DateOnly.isDateOnly(value)) return withPostgresYear(valid(value));
  if (TimeOnly.isTimeOnly(value)) return writeTime(valid(value));
  if (Duration.isDuration(value)) return writeInterval(valid(value));
  if (Interval.isInterval(value)) return writeInstantRange(valid(value) as Interval<true>);
  if (DateRange.isDateRange(value)) return writeDateRange(valid(value));
  throw new TypeError(
    "toPostgres takes a DateTime, DateOnly, TimeOnly, Duration, Interval or DateRange, or ISO " +
      "text for a date or time, but got " +
      (typeof given === "string" ? quote(given) : Object.prototype.toString.call(given)),
  );
}

/** An invalid value has no text, and must not be stored as `NULL`. */
function valid<Value extends PostgresValue>(value: Value): Value {
  if (value.isValid) return value;
  const cause = value.invalidExplanation ?? value.invalidReason;
  throw new TypeError(`toPostgres cannot write an invalid value: ${cause}`);
}

/** In UTC, because PostgreSQL refuses offsets of 16 hours or more. */
function writeInstant(time: DateTime): string {
  return cutToMicroseconds(withPostgresYear(time.toUTC()));
}

function writeInstantRange({ start, end }: Interval<true>): string {
  return `[${writeInstant(start)},${writeInstant(end)})`;
}

function writeDateRange({ first, last }: DateRange): string {
  const lower = first ? `[${withPostgresYear(first)}` : "(";
  const upper = last ? `${withPostgresYear(last)}]` : ")";
  return `${lower},${upper}`;
}
