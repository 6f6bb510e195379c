import {
  build,
  CalendarValue,
  compareValid,
  derive,
  durationSince,
} from "../../api/calendar-value";
import { createFromText, createInvalid, type ScopedClass } from "../../api/date-time/factory-steps";
import { checkFormatArguments } from "../../engine/parse/format-arguments";
import {
  DateTime,
  type DateTimeMaybeValid,
  type ToRelativeCalendarOptions,
} from "../../api/date-time/date-time";
import { type Duration } from "../../api/duration/duration";
import { amountsIn } from "../../engine/arithmetic/amounts";
import type { DiffOptions, DurationLikeObject } from "../../api/duration/options";
import type { DateUnits, StartOfOptions } from "../../api/date-time/options";
import { relativeText } from "../../api/date-time/relative-text";
import { calledOn, classIn, describe, INSPECT, scopeOf, toInvalid } from "../../api/value";
import { addAmounts } from "../../engine/arithmetic/add";
import { endOfUnit, showSameUnit, startOfUnit } from "../../engine/arithmetic/bounds";
import { timeFromFields, withFields } from "../../engine/arithmetic/from-fields";
import { refuse } from "../../engine/core/errors";
import { Invalid } from "../../engine/core/invalid";
import {
  byValidity,
  type ByStrictness,
  type DefaultValidity,
  type IfValid,
} from "../../engine/core/validity";
import type { ToISODateOptions } from "../../engine/format/iso";
import { localizedParts, localizedText } from "../../engine/format/localized";
import { DATE_SHORT } from "../../engine/format/presets";
import {
  deriveLocale,
  isSameLocale,
  localeFrom,
  parsingLocale,
  TOKEN_LOCALE,
} from "../../engine/locale/locale";
import type { LocaleOptions, WithLocaleList } from "../../engine/locale/options";
import { weekRuleOf } from "../../engine/locale/week-rules";
import { timeFromFormats } from "../../engine/parse/from-format";
import { readDate } from "../../engine/parse/iso";
import { resolveParsed } from "../../engine/parse/resolve";
import { scan } from "../../engine/parse/scanner";
import { UTC } from "../../engine/zone/fixed-offset-zone";
import { normalizeZone } from "../../engine/zone/normalize";
import type { DisambiguationOptions } from "../../engine/zone/wall-time";
import type { Zone } from "../../engine/zone/zone";
import { checkedTime } from "../../engine/zone/zoned-time";
import type { TimeOnly } from "../time-only/time-only";
import { checkOptions, ZONE_NAMES } from "../time-only/check-options";
import {
  dateOptionsIn,
  dateTemplateOf,
  dateUnitNamed,
  midnightOf,
  readDateAmounts,
  readDateFields,
  timeOnDate,
  wallDefaults,
} from "./midnight";

/** A `DateOnly` that checking `isValid` narrows. */
export type DateOnlyMaybeValid = ByStrictness<DateOnly, DateOnly<true> | DateOnly<false>>;

/** A day or a longer unit. */
export type DateUnit = "year" | "quarter" | "month" | "week" | "day";

/** Whole days and longer units. */
export type DateOnlyDuration = Duration | Pick<DurationLikeObject, DateUnit | `${DateUnit}s`>;

/** Options for `DateOnly#toDateTime`. */
export interface ToDateTimeOptions extends DisambiguationOptions {
  /** The zone of the result. The default is `Settings.defaultZone`. */
  zone?: string | Zone | undefined;
  /** The wall time, or its ISO text, in which `24:00` is the end of the day. */
  time?: TimeOnly | string | undefined;
}

/**
 * A calendar date with no time and no zone, such as a birthday. Units, fields and tokens for a
 * time of day throw.
 *
 * @example
 * ```ts
 * DateOnly.fromISO("2024-01-31").plus({ months: 1 }).toISO(); // => "2024-02-29"
 * ```
 */
export class DateOnly<IsValid extends boolean = DefaultValidity> extends CalendarValue<
  IsValid,
  DateOnly
> {
  /** @internal */
  static override kind = "DateOnly";

  /** Today's date in the default zone, or in the one that the options name. */
  static today(
    options: WithLocaleList<LocaleOptions> & { zone?: string | Zone | undefined } = {},
  ): DateOnlyMaybeValid {
    checkOptions(options, "zone");
    const Class = classOf(this);
    const { scope } = Class;
    const now = checkedTime(+scope.now(), normalizeZone(options.zone, scope.zone));
    return build(Class, midnightOf(now), localeFrom(options, scope), UTC);
  }

  /** A date from its fields, by month, by ordinal or by week. Larger ones left out are today's. */
  static fromObject(
    values: DateUnits,
    options: WithLocaleList<LocaleOptions> = {},
  ): DateOnlyMaybeValid {
    const Class = classOf(this);
    const fields = readDateFields(values);
    const config = localeFrom(options, Class.scope);
    const rule = weekRuleOf(config, fields.inLocalWeeks);
    const time = timeFromFields(fields, UTC, rule, wallDefaults(Class.scope));
    return build(Class, midnightOf(time), config, UTC);
  }

  /**
   * Reads an ISO 8601 calendar, week or ordinal date. Text with a time is invalid: `toDateOnly`
   * reads that.
   *
   * @example
   * ```ts
   * DateOnly.fromISO("2024-W19-1").toISO(); // => "2024-05-06"
   * ```
   */
  static fromISO(text: string, options: WithLocaleList<LocaleOptions> = {}): DateOnlyMaybeValid {
    const Class = classOf(this);
    const parsed = scan(text, "an ISO 8601 date", readDate);
    if (parsed instanceof Invalid) {
      const hint = "; for other spellings, try toDateOnly";
      return createInvalid(Class, new Invalid(parsed.reason, parsed.explanation + hint));
    }
    return createFromText(Class, text, resolveParsed(parsed, { zone: UTC }, Class.scope), options);
  }

  /** Reads text by a format of tokens, or by the first of several. It keeps the date as written. */
  static fromFormat(
    text: string,
    format: string | readonly string[],
    options: WithLocaleList<LocaleOptions> = {},
  ): DateOnlyMaybeValid {
    checkFormatArguments(text, format);
    const Class = classOf(this);
    const locale = parsingLocale(options, Class.scope);
    const defaults = wallDefaults(Class.scope);
    const time = timeFromFormats(text, [format].flat(), locale, { setZone: true }, defaults);
    return createFromText(Class, text, midnightOf(time), options);
  }

  /** An invalid date. */
  static invalid(reason: string, explanation?: string): DateOnly<false> {
    return createInvalid(classOf(this), toInvalid(reason, explanation)) as DateOnly<never>;
  }

  /** Whether a value is a `DateOnly`. */
  static isDateOnly(value: unknown): value is DateOnly {
    return value instanceof DateOnly;
  }

  /** Orders two dates, for `sort`. Throws if one is invalid. */
  static compare(this: void, a: DateOnly, b: DateOnly): -1 | 0 | 1 {
    return compareValid(checkDate(a), checkDate(b));
  }

  /** The earliest of the dates. Throws if one is invalid. */
  static min<T extends DateOnly>(first: T, ...others: T[]): T {
    return others.reduce((best, date) => (DateOnly.compare(date, best) < 0 ? date : best), first);
  }

  /** The latest of the dates. Throws if one is invalid. */
  static max<T extends DateOnly>(first: T, ...others: T[]): T {
    return others.reduce((best, date) => (DateOnly.compare(date, best) > 0 ? date : best), first);
  }

  /** Replaces some fields. A day that is not given is cut to the length of the month. */
  set(values: DateUnits): this {
    if (this.invalid) return this;
    const fields = readDateFields(values);
    return derive(this, withFields(this, fields, weekRuleOf(this.config, fields.inLocalWeeks)));
  }

  /** Adds whole years, quarters, months, weeks and days. */
  plus(duration: DateOnlyDuration): this {
    return this.invalid
      ? this
      : derive(this, addAmounts(this, readDateAmounts(amountsIn(duration)), 1));
  }

  /** Subtracts whole years, quarters, months, weeks and days. */
  minus(duration: DateOnlyDuration): this {
    return this.invalid
      ? this
      : derive(this, addAmounts(this, readDateAmounts(amountsIn(duration)), -1));
  }

  /** The first day of the unit. */
  startOf(unit: DateUnit, options?: StartOfOptions): this {
    if (this.invalid) return this;
    const rule = weekRuleOf(this.config, options?.useLocaleWeeks);
    return derive(this, startOfUnit(this, dateUnitNamed(unit), rule));
  }

  /** The last day of the unit. */
  endOf(unit: DateUnit, options?: StartOfOptions): this {
    if (this.invalid) return this;
    const rule = weekRuleOf(this.config, options?.useLocaleWeeks);
    return derive(this, midnightOf(endOfUnit(this, dateUnitNamed(unit), rule)));
  }

  /**
   * The time since the other date, in days or in the given units.
   *
   * @example
   * ```ts
   * DateOnly.fromISO("2024-05-06").diff(DateOnly.fromISO("1990-07-19"), ["years", "days"]).years; // => 33
   * ```
   */
  diff(
    other: DateOnly,
    units: DateUnit | `${DateUnit}s` | (DateUnit | `${DateUnit}s`)[] = "days",
    options?: DiffOptions,
  ): Duration<IsValid> {
    [units].flat().forEach(dateUnitNamed);
    return durationSince(this, checkDate(other), units, options);
  }

  /** Whether both dates lie in the same unit. */
  hasSame(other: DateOnly, unit: DateUnit, options?: StartOfOptions): boolean {
    const rule = weekRuleOf(this.config, options?.useLocaleWeeks);
    return (
      checkDate(other).isValid &&
      !this.invalid &&
      showSameUnit(this, other, dateUnitNamed(unit), rule)
    );
  }

  /** Whether the date and the locale are the same. */
  equals(other: DateOnly): boolean {
    return (
      DateOnly.isDateOnly(other) &&
      this.epochMs === other.epochMs &&
      isSameLocale(this.config, other.config)
    );
  }

  /**
   * This day at a `time`, or at its first instant, in the default zone or the one that the options
   * name. `disambiguation` settles a `time` that the zone skips or repeats.
   *
   * @example
   * ```ts
   * DateOnly.fromISO("2024-09-08").toDateTime({ zone: "America/Santiago" }).toISO(); // => "2024-09-08T01:00:00.000-03:00"
   * DateOnly.fromISO("2024-05-06").toDateTime({ zone: "utc", time: "09:30" }).toISO(); // => "2024-05-06T09:30:00.000Z"
   * ```
   */
  toDateTime(options?: ToDateTimeOptions): DateTimeMaybeValid {
    checkOptions(options, "zone", ZONE_NAMES);
    const scope = scopeOf(this);
    const zone = normalizeZone(options?.zone, scope.zone);
    const time =
      this.invalid ?? timeOnDate(this.epochMs, zone, options?.time, options?.disambiguation);
    return build(classIn(scope, DateTime), time, this.config, zone) as DateTimeMaybeValid;
  }

  /** Writes the date by a format of tokens. It is in English unless a locale was chosen. */
  toFormat(
    format: string,
    options?: WithLocaleList<LocaleOptions>,
  ): IfValid<string, "Invalid DateOnly", IsValid> {
    const locale = deriveLocale(this.config, options, scopeOf(this), TOKEN_LOCALE);
    return byValidity(this.invalid ? INVALID : dateTemplateOf(format, locale)(this, this));
  }

  /** Writes the date as the locale does. Options for the time and the zone are left out. */
  override toLocaleString(
    format: Intl.DateTimeFormatOptions = DATE_SHORT,
    options?: WithLocaleList<LocaleOptions>,
  ): IfValid<string, "Invalid DateOnly", IsValid> {
    const locale = deriveLocale(this.config, options, scopeOf(this));
    return byValidity(this.invalid ? INVALID : localizedText(this, locale, dateOptionsIn(format)));
  }

  /** The pieces of `toLocaleString`, each with its type. */
  toLocaleParts(
    options: Intl.DateTimeFormatOptions & WithLocaleList<LocaleOptions> = {},
  ): Intl.DateTimeFormatPart[] {
    const locale = deriveLocale(this.config, options, scopeOf(this));
    return this.invalid ? [] : localizedParts(this, locale, dateOptionsIn(options));
  }

  /** The place in the calendar as seen from today or from `base`, such as `"tomorrow"`. */
  toRelativeCalendar(
    options: Omit<WithLocaleList<ToRelativeCalendarOptions>, "base"> & {
      base?: DateOnly | undefined;
    } = {},
  ): IfValid<string, null, IsValid> {
    const base = options.base ?? DateOnly.today.call(this.constructor);
    return byValidity(this.invalid ? null : relativeText(this, { ...options, base }, true));
  }

  /** ISO 8601 text, such as `"2024-05-06"`. */
  toISO(options?: ToISODateOptions): IfValid<string, null, IsValid> {
    return this.toISODate(options);
  }

  /** SQL text, such as `"2024-05-06"`. */
  toSQL(): IfValid<string, null, IsValid> {
    return this.toISO();
  }

  /** ISO 8601 text. */
  toJSON(): IfValid<string, null, IsValid> {
    return this.toISO();
  }

  /** ISO 8601 text, or `"Invalid DateOnly"`. */
  override toString(): string {
    return this.toISO() ?? INVALID;
  }

  /** The year, the month and the day. An invalid date has none. */
  toObject(): IfValid<
    { year: number; month: number; day: number },
    Record<string, never>,
    IsValid
  > {
    const { year, month, day } = this;
    return byValidity(this.invalid ? {} : { year, month, day });
  }

  /** The milliseconds from 1970-01-01 to this date, so that `<` and `>` work between dates. */
  override valueOf(): number {
    return this.epochMs;
  }

  /** @internal */
  asPeer(other: unknown): DateOnly {
    return checkDate(other);
  }

  /** @internal */
  presentEpochDay(): number {
    return DateOnly.today.call(this.constructor).epochDay;
  }

  /** @internal */
  [INSPECT](): string {
    return describe("DateOnly", this, `date: ${this.toISO()}, locale: ${this.locale}`);
  }
}

const INVALID = "Invalid DateOnly";

function classOf(receiver: unknown): ScopedClass<DateOnly<true>> {
  return calledOn(receiver, DateOnly);
}

function checkDate(value: unknown): DateOnly {
  return DateOnly.isDateOnly(value) ? value : refuse("a DateOnly (see toDateOnly)", value);
}
