/** Reads the arguments that all schedules share. */

import { CalendarValue, derive, type AnyValue } from "../../api/calendar-value";
import { adopt, DateTime } from "../../api/date-time/date-time";
import { createInvalid, createParsed } from "../../api/date-time/factory-steps";
import { classIn, Value, type Scope } from "../../api/value";
import { InvalidArgumentError, refuse } from "../../engine/core/errors";
import { Invalid } from "../../engine/core/invalid";
import { isIntegerIn } from "../../engine/core/numbers";
import { DAY_MS } from "../../engine/core/units";
import { parseISO } from "../../engine/parse/iso";
import { resolveWallTime } from "../../engine/zone/wall-time";
import type { Zone } from "../../engine/zone/zone";
import { checkedTime } from "../../engine/zone/zoned-time";
import { readDateInput } from "../date-only/date-input";
import { DateOnly } from "../date-only/date-only";

/** A date or a time: one of our values, or ISO 8601 text. */
export type DateOrTime = DateOnly<boolean> | DateTime<boolean> | string;

/** The kind of value that an argument gives. Text gives a `DateOnly` if it has no time of day. */
export type SameKind<T extends DateOrTime> = T extends string
  ? DateOnly | DateTime
  : T extends DateOnly<true>
    ? DateOnly
    : T extends DateTime<true>
      ? DateTime
      : T;

/** Throws for what is no date or time of ours. An instant alone does not say which day it is. */
export function refuseKind(expected: string, value: unknown): never {
  const isInstant = value instanceof Date || typeof value === "number";
  return refuse(expected + (isInstant ? " (see toDateTime)" : ""), value);
}

/** Reads a date or a time. Text keeps its own zone or offset, and without one is read in `zone`. */
export function readValue(value: unknown, zone?: Zone, scope: Scope = Value.scope): AnyValue {
  if (value instanceof CalendarValue) return value;
  if (DateTime.isDateTime(value)) return adopt(value);
  if (typeof value !== "string")
    return refuseKind("a DateOnly, a DateTime or ISO 8601 text", value);
  const parsed = parseISO(value);
  if (
    !(parsed instanceof Invalid) &&
    (parsed.year ?? parsed.weekYear) !== undefined &&
    parsed.hour !== undefined
  ) {
    return createParsed<AnyValue>(classIn(scope, DateTime), value, parsed, { zone, setZone: true });
  }
  const date = parsed instanceof Invalid ? parsed : readDateInput(value, scope);
  return date instanceof Invalid ? createInvalid<AnyValue>(classIn(scope, DateOnly), date) : date;
}

/** Throws for an invalid value, where the result could not show that the argument was one. */
export function requireValid<T extends Value<boolean>>(value: T, kind = "date or time"): T {
  if (!value.invalid) return value;
  throw new InvalidArgumentError(`Expected a valid ${kind}, but got ${value.invalid.toMessage()}`);
}

export function readWeekday(weekday: unknown): number {
  return isIntegerIn(weekday, 1, 7)
    ? (weekday as number)
    : refuse("a weekday from 1 for Monday to 7 for Sunday", weekday);
}

export function readList(name: string, list: unknown): unknown[] {
  const isList = typeof list === "object" && list && Symbol.iterator in list;
  return isList && !(list instanceof Value)
    ? [...(list as Iterable<unknown>)]
    : refuse(`${name} to be a list`, list);
}

/** Throws for a key that would otherwise be ignored, such as a misspelt one. */
export function checkKeys(object: unknown, known: readonly string[]): void {
  if (typeof object !== "object" || !object) refuse(`an object of ${known.join(", ")}`, object);
  for (const key of Object.keys(object)) {
    if (!known.includes(key)) refuse(`one of the keys ${known.join(", ")}`, key);
  }
}

/** As `checkKeys`, for options that may be left out. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (options != null) checkKeys(options, known);
}

/** The same kind of value, at the same wall time on another day. */
export function onDay<T extends AnyValue>(value: T, epochDay: number): T {
  if (epochDay === value.epochDay) return value;
  const { wallZone, subMsNanos, offsetMs } = value;
  const wallMs = epochDay * DAY_MS + value.msOfDay;
  return derive(
    value,
    value instanceof DateOnly
      ? checkedTime(wallMs, wallZone, 0, 0)
      : resolveWallTime(wallMs, wallZone, subMsNanos, undefined, offsetMs),
  );
}
