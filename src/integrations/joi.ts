/**
 * Extensions for Joi 17 and 18 that turn ISO 8601 text into `DateOnly` and `DateTime`.
 * @packageDocumentation
 */

import type {
  AnySchema,
  CustomHelpers,
  Extension,
  ExtensionRule,
  Reference,
  Root,
  Schema,
} from "joi";
import { DateOnly, DateTime, toDateOnly, toDateTime } from "zonewise";

/** A bound: ISO text, a value, `"now"`, or a reference to another key. */
export type DateLimit = string | DateOnly | DateTime | Date | Reference;

/** The schema that each extension makes. */
export interface DateSchema<Value> extends AnySchema<Value> {
  /** Refuses what is before the limit. If either is a date alone, dates are compared. */
  min(limit: DateLimit): this;
  /** Refuses what is after the limit. If either is a date alone, dates are compared. */
  max(limit: DateLimit): this;
}

/** The type of Joi with all three extensions. */
export interface JoiWithDates extends Root {
  /** A date with no time. */
  dateOnly(): DateSchema<DateOnly>;
  /** A date with a time. */
  dateTime(): DateSchema<DateTime>;
  /** A date with or without a time. */
  anyDate(): DateSchema<DateOnly | DateTime>;
}

type Value = DateOnly | DateTime;

/** A whole calendar, week or ordinal date, and any time after it. */
const ISO_SHAPE = /^((?:\d{4}|[+-]\d{6})(?:-\d\d-\d\d|\d{4}|-?W\d\d-?\d|-\d{3}))(?:[T ](\d.*))?$/i;

const isValue = (value: unknown): value is Value =>
  value instanceof DateOnly || value instanceof DateTime;

/** Our value for ISO text or an instant, which may be invalid. Anything else is left as it is. */
function convert(input: unknown): unknown {
  const [, date, time] = (typeof input === "string" && ISO_SHAPE.exec(input)) || [];
  try {
    if (time) return DateTime.fromISO(`${date}T${time.replace(/ (?=[+-])/, "")}`);
    if (date) return DateOnly.fromISO(date);
    const isInstant = input instanceof Date || DateTime.isDateTime(input);
    return isInstant && !isValue(input) ? toDateTime(input) : input;
  } catch {
    // Under `Settings.throwOnInvalid`, bad input must still end as Joi's error.
    return input;
  }
}

function toLimit(limit: unknown): Value | undefined {
  const value = limit === "now" ? DateTime.now() : convert(limit);
  return isValue(value) && value.isValid ? value : undefined;
}

function compare(a: Value, b: Value): number {
  return a instanceof DateTime && b instanceof DateTime
    ? DateTime.compare(a, b)
    : DateOnly.compare(toDateOnly(a), toDateOnly(b));
}

function boundRule(
  type: string,
  name: "min" | "max",
): ExtensionRule & ThisType<{ $_addRule(rule: object): Schema }> {
  return {
    method(limit: DateLimit) {
      return this.$_addRule({ name, args: { limit } });
    },
    args: [
      {
        name: "limit",
        ref: true,
        assert: (limit: unknown) => !!toLimit(limit),
        message: 'must be ISO 8601 text, a valid date or "now"',
      },
    ],
    validate(value: Value, helpers: CustomHelpers, { limit }: Record<string, unknown>) {
      const bound = toLimit(limit) as Value;
      const isWithin = compare(value, bound) * (name === "min" ? 1 : -1) >= 0;
      return isWithin ? value : helpers.error(`${type}.${name}`, { limit: bound.toISO() });
    },
  };
}

function extension(
  joi: Root,
  type: string,
  expected: string,
  accepts: (value: Value) => boolean,
): Extension {
  return {
    type,
    base: joi.any(),
    messages: {
      [`${type}.base`]: `{{#label}} must be ${expected}`,
      [`${type}.invalid`]: "{{#label}} is not a real date or time: {#cause}",
      [`${type}.min`]: "{{#label}} must not be before {#limit}",
      [`${type}.max`]: "{{#label}} must not be after {#limit}",
    },
    coerce: (value: unknown) => ({ value: convert(value) }),
    validate(value: unknown, helpers: CustomHelpers) {
      if (!isValue(value) || !accepts(value))
        return { value, errors: helpers.error(`${type}.base`) };
      const cause = value.invalidExplanation ?? value.invalidReason;
      return { value, errors: cause ? helpers.error(`${type}.invalid`, { cause }) : undefined };
    },
    rules: { min: boundRule(type, "min"), max: boundRule(type, "max") },
  };
}

/**
 * Adds `dateOnly()`, which takes a date with no time and gives a `DateOnly`.
 *
 * @example
 * ```ts
 * const joi = Joi.extend(dateOnly) as JoiWithDates;
 * joi.dateOnly().min("2020-01-01").validate("2020-07-19").value.weekday; // => 7
 * ```
 */
export function dateOnly(joi: Root): Extension {
  return extension(
    joi,
    "dateOnly",
    "an ISO 8601 date with no time, such as 2020-07-19",
    (value) => value instanceof DateOnly,
  );
}

/** Adds `dateTime()`, which takes a date with a time and gives a `DateTime`. */
export function dateTime(joi: Root): Extension {
  return extension(
    joi,
    "dateTime",
    "an ISO 8601 date with a time, such as 2020-07-19T09:30Z",
    (value) => value instanceof DateTime,
  );
}

/** Adds `anyDate()`, which gives a `DateTime` if there is a time and a `DateOnly` if not. */
export function anyDate(joi: Root): Extension {
  return extension(
    joi,
    "anyDate",
    "an ISO 8601 date, with or without a time, such as 2020-07-19",
    () => true,
  );
}
