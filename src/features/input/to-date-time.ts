import { build, CalendarValue } from "../../api/calendar-value";
import {
  createFromObject,
  createFromText,
  createInvalid,
  withCalendarOf,
  type ScopedClass,
} from "../../api/date-time/factory-steps";
import { DateTime, type DateTimeMaybeValid } from "../../api/date-time/date-time";
import type { DateTimeOptions } from "../../api/date-time/options";
import { scopeOf, type Scope } from "../../api/value";
import { readFields } from "../../engine/calendar/fields";
import { oneOf, quote } from "../../engine/core/errors";
import { Invalid } from "../../engine/core/invalid";
import { DateOnly, type DateOnlyMaybeValid } from "../date-only/date-only";
import { midnightOf } from "../date-only/midnight";
import { globalDefaults } from "../../engine/locale/defaults";
import { deriveLocale, localeFrom, type Locale } from "../../engine/locale/locale";
import type { WithLocaleList } from "../../engine/locale/options";
import type { Captures } from "../../engine/parse/readers";
import { resolveParsed } from "../../engine/parse/resolve";
import { UTC } from "../../engine/zone/fixed-offset-zone";
import { normalizeZone } from "../../engine/zone/normalize";
import { firstInstantFrom } from "../../engine/zone/wall-time";
import { checkedTime } from "../../engine/zone/zoned-time";
import { DATE_ORDERS, type DateOrder } from "./typed-text/date-parts";
import { readForeign, type Instant } from "./foreign-values";
import { readTypedText, resolveTypedText } from "./typed-text/typed-text";
import { looksLikeZone } from "./typed-text/zone-labels";

/**
 * Anything that names a date: text, epoch milliseconds, a `Date`, an object of fields, or a value
 * of this library, Luxon, Moment, Day.js or Temporal.
 */
export type DateLike = string | number | object;

/** Options for `toDateTime` and `toDateOnly`. */
export interface CoerceOptions extends WithLocaleList<DateTimeOptions> {
  /** The order of a date such as `5/6/2024`. Without it, the `locale` option settles a tie. */
  order?: DateOrder | undefined;
}

/**
 * Makes a `DateTime` of nearly anything. A value with a zone keeps it, unless `zone` is given.
 * Text that could mean two dates is invalid, and the explanation names both.
 *
 * @example
 * ```ts
 * toDateTime("May 6th, 2024 at 7:08 pm", { zone: "utc" }).toISO(); // => "2024-05-06T19:08:00.000Z"
 * toDateTime("05/06/2024").invalidReason; // => "ambiguous date"
 * toDateTime("05/06/2024", { order: "DMY" }).month; // => 6
 * ```
 */
export function toDateTime(value: DateLike, options?: CoerceOptions): DateTimeMaybeValid;
/** `null` and `undefined` give `undefined`. */
export function toDateTime(
  value: DateLike | null | undefined,
  options?: CoerceOptions,
): DateTimeMaybeValid | undefined;
export function toDateTime(value: unknown, options: CoerceOptions = {}): DateTime | undefined {
  return coerceDateTime(DateTime, value, options);
}

/**
 * Makes a `DateOnly` of nearly anything. Text and values with a zone keep the date that they show.
 * A `Date` or a number gives its date in the default zone, or in `zone`.
 *
 * @example
 * ```ts
 * toDateOnly("2024-01-01 22:44:00-10:00").toISO(); // => "2024-01-01"
 * toDateOnly("lundi 6 mai 2024").toISO(); // => "2024-05-06"
 * ```
 */
export function toDateOnly(value: DateLike, options?: CoerceOptions): DateOnlyMaybeValid;
/** `null` and `undefined` give `undefined`. */
export function toDateOnly(
  value: DateLike | null | undefined,
  options?: CoerceOptions,
): DateOnlyMaybeValid | undefined;
export function toDateOnly(value: unknown, options: CoerceOptions = {}): DateOnly | undefined {
  if (value == null) return undefined;
  if (value instanceof DateOnly) return value.reconfigure(options) as DateOnly;
  const source = classify(value, options);
  if (typeof source === "string") {
    const found = readText(source, options, globalDefaults);
    const time = found instanceof Invalid ? found : dateAsWritten(found);
    return createFromText(DateOnly, source, midnightOf(time), options);
  }
  if (source instanceof Invalid) return createInvalid(DateOnly, source);
  if (source === undefined) {
    // Fields are a wall time, which UTC never moves.
    const wall = createFromObject(DateTime, value, { ...options, zone: UTC });
    return build(DateOnly, wall.invalid ?? midnightOf(wall), wall.config, UTC);
  }
  const time = checkedTime(
    source.epochMs,
    normalizeZone(source.zone ?? options.zone, globalDefaults.zone),
  );
  const scope = value instanceof DateTime ? scopeOf(value) : globalDefaults;
  return build(DateOnly, midnightOf(time), localeOf(value, options, scope), UTC);
}

function dateAsWritten(found: Captures): ReturnType<typeof resolveParsed> {
  if ((found.year ?? found.weekYear) === undefined)
    return new Invalid("unparsable", "it has no date");
  // Words after the time matter no more than a zone does, but only a zone may stand there.
  if (found.zoneLabel && !looksLikeZone(found.zoneLabel)) {
    return new Invalid("unparsable", `${quote(found.zoneLabel)} is not understood`);
  }
  // The end of a day, "24:00", still lies on the date that is written.
  const isEndOfDay =
    found.hour === 24 && !found.minute && !found.second && !found.millisecond && !found.nanosecond;
  const fields = { ...found, zoneName: undefined, hour: isEndOfDay ? 0 : found.hour };
  return resolveParsed(fields, { zone: UTC, setZone: true }, globalDefaults);
}

/** `toDateTime` for a class of a toolkit's. */
export function coerceDateTime(
  Class: ScopedClass<DateTime>,
  value: unknown,
  options: CoerceOptions,
): DateTime | undefined {
  if (value == null) return undefined;
  const { scope } = Class;
  if (value instanceof DateOnly) {
    const zone = normalizeZone(options.zone, scope.zone);
    return build(
      Class,
      value.invalid ?? firstInstantFrom(value.epochMs, zone),
      localeOf(value, options, scope),
      zone,
    );
  }
  const source = classify(value, options);
  if (source instanceof Invalid) return createInvalid(Class, source);
  if (source === undefined) return createFromObject(Class, value, options);
  if (typeof source === "string") {
    const found = readText(source, options, scope);
    if (found instanceof Invalid) return createFromText(Class, source, found, options);
    const time = resolveTypedText(found, options, chosenLocale(options, scope), scope);
    return createFromText(Class, source, time, withCalendarOf(found, options));
  }
  const zone = normalizeZone(
    options.setZone ? (source.zone ?? options.zone) : (options.zone ?? source.zone),
    scope.zone,
  );
  const time = checkedTime(source.epochMs, zone, source.subMsNanos);
  // A subclass's value keeps its class, unless a toolkit asks for its own.
  const Kept =
    value instanceof (Class as typeof DateTime) ? (value.constructor as typeof Class) : Class;
  return build(Kept, time, localeOf(value, options, Kept.scope), zone);
}

/** What a value holds: an instant, text, or `undefined` for an object of fields. */
function classify(
  value: unknown,
  { precision }: CoerceOptions,
): Instant | string | Invalid | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number") return { epochMs: value };
  let cause = `${quote(typeof value === "object" ? Object.prototype.toString.call(value) : value)} is not a date`;
  if (typeof value === "object" && !Array.isArray(value)) {
    const foreign = readForeign(value as object, precision === "nanosecond");
    if (foreign) return foreign;
    try {
      const { year, weekYear } = readFields(value as Record<string, unknown>);
      if ((year ?? weekYear) !== undefined) return undefined;
      cause = "an object of fields needs a year";
    } catch (error) {
      cause = `the object does not hold the fields of a date: ${(error as Error).message}`;
    }
  }
  return new Invalid("invalid input", cause);
}

function localeOf(value: unknown, options: CoerceOptions, scope: Scope): Locale {
  if (value instanceof CalendarValue) return deriveLocale(value.config, options, scope);
  return localeFrom(
    DateTime.isDateTime(value) ? { locale: value.locale, ...options } : options,
    scope,
  );
}

/** The locale of the call or of its toolkit. That of `Settings` is for display, and may be anyone's. */
function chosenLocale(options: CoerceOptions, scope: Scope): Locale | undefined {
  const isChosen =
    options.locale || (scope !== globalDefaults && Object.keys(scope).includes("locale"));
  return isChosen ? localeFrom(options, scope) : undefined;
}

function readText(text: string, options: CoerceOptions, scope: Scope): Captures | Invalid {
  const locale = chosenLocale(options, scope);
  const namesLocale =
    locale ??
    (scope.locale || scope.words
      ? localeFrom({ locale: scope.locale ?? "en-US" }, scope)
      : undefined);
  return readTypedText(
    text,
    { order: oneOf("order", options.order, DATE_ORDERS), locale },
    namesLocale,
    scope,
  );
}
