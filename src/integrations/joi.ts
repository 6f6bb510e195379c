/**
 * Extensions for Joi 17 and 18 that turn ISO 8601 text into `DateOnly`, `DateTime` and `TimeOnly`.
 * @packageDocumentation
 */

import type { AnySchema, Extension, Reference, Root } from "joi";
import { DateOnly, DateTime, type TimeOnly } from "zonewise";
import { extension } from "./joi/extension";
import { DATES, TIMES } from "./joi/families";

/** A bound: ISO text, a value, `"now"`, or a reference to another key. */
export type DateLimit = string | DateOnly | DateTime | Date | Reference;

/** The schema that each extension for dates makes. `min` and `max` throw for an invalid limit. */
export interface DateSchema<Value> extends AnySchema<Value> {
  /** Refuses what is before the limit. If either is a date alone, dates are compared. */
  min(limit: DateLimit): this;
  /** Refuses what is after the limit. If either is a date alone, dates are compared. */
  max(limit: DateLimit): this;
}

/** A bound for a time of day: ISO text, a value, `"now"`, or a reference to another key. */
export type TimeLimit = string | TimeOnly | Reference;

/** The schema that {@link timeOnly} makes. `min` and `max` throw for an invalid limit. */
export interface TimeSchema extends AnySchema<TimeOnly> {
  /** Refuses what is earlier in the day than the limit. */
  min(limit: TimeLimit): this;
  /** Refuses what is later in the day than the limit. */
  max(limit: TimeLimit): this;
}

/** The type of Joi with all the extensions. */
export interface JoiWithDates extends Root {
  /** A date with no time. */
  dateOnly(): DateSchema<DateOnly>;
  /** A date with a time. */
  dateTime(): DateSchema<DateTime>;
  /** A date with or without a time. */
  anyDate(): DateSchema<DateOnly | DateTime>;
  /** A time with no date. */
  timeOnly(): TimeSchema;
}

/**
 * Adds `dateOnly()`, which takes a date with no time and gives a `DateOnly`.
 *
 * @example
 * ```ts
 * import Joi from "joi";
 *
 * const joi = Joi.extend(dateOnly) as JoiWithDates;
 * joi.dateOnly().min("2020-01-01").validate("2020-07-19").value.weekday; // => 7
 * ```
 */
export function dateOnly(joi: Root): Extension {
  return extension(
    joi,
    DATES,
    "dateOnly",
    "an ISO 8601 date with no time, such as 2020-07-19",
    (value) => value instanceof DateOnly,
  );
}

/** Adds `dateTime()`, which takes a date with a time and gives a `DateTime`. */
export function dateTime(joi: Root): Extension {
  return extension(
    joi,
    DATES,
    "dateTime",
    "an ISO 8601 date with a time, such as 2020-07-19T09:30Z",
    (value) => value instanceof DateTime,
  );
}

/** Adds `anyDate()`, which gives a `DateTime` if there is a time and a `DateOnly` if not. */
export function anyDate(joi: Root): Extension {
  return extension(
    joi,
    DATES,
    "anyDate",
    "an ISO 8601 date, with or without a time, such as 2020-07-19",
  );
}

/**
 * Adds `timeOnly()`, which takes a time with no date or offset and gives a `TimeOnly`.
 *
 * @example
 * ```ts
 * import Joi from "joi";
 *
 * const joi = Joi.extend(timeOnly) as JoiWithDates;
 * joi.timeOnly().min("09:00").validate("17:30").value.hour; // => 17
 * ```
 */
export function timeOnly(joi: Root): Extension {
  return extension(joi, TIMES, "timeOnly", "an ISO 8601 time with no date, such as 09:30");
}
