import type { AnyValue } from "../../api/calendar-value";
import { DateTime, type AnyDateTime } from "../../api/date-time/date-time";
import { scopeOf } from "../../api/value";
import { refuseInvalid } from "../../engine/core/errors";
import { strictOptions, withoutMapIndex } from "../../engine/core/options";
import { DAY } from "../../engine/core/units";
import { localizedText } from "../../engine/format/localized";
import { DATE_MED, DATETIME_MED } from "../../engine/format/presets";
import { writeRelative } from "../../engine/format/relative";
import { hostHasRelativeFormat } from "../../engine/intl/relative-time-format";
import { deriveLocale, type Locale } from "../../engine/locale/locale";
import { seenIn } from "../../engine/zone/wall-time";
import type { DateOnly } from "../date-only/date-only";
import { readDateOrTime } from "../date-only/date-or-time";
import { joinDayAndTime } from "./join";

/** Options for `toCalendarText`. */
export interface CalendarTextOptions {
  /** A time or a date that stands for today. The default is the present. */
  base?: AnyDateTime | DateOnly | string | undefined;
  /** A BCP 47 language tag, or several in order of preference. The default is the value's. */
  locale?: string | readonly string[] | undefined;
}

const OPTIONS = ["base", "locale"];

const WEEKDAY: Intl.DateTimeFormatOptions = { weekday: "long" };

/** A week ahead, the weekday would be the same as today's. */
const LAST_DAY_WITH_WEEKDAY = 6;

/**
 * Writes a time as a calendar app does: yesterday, today or tomorrow, then the weekday up to six
 * days ahead, and otherwise the medium date. A `DateOnly` is written without a time.
 *
 * Days are counted in the value's zone. ISO text is shown in its own offset or zone, if it has one.
 *
 * @throws If the value or the base is invalid, or an option is unknown.
 *
 * @example
 * ```ts
 * const base = DateTime.utc(2024, 10, 1, 9);
 * toCalendarText(DateTime.utc(2024, 9, 30, 19, 8), { base, locale: "en-GB" });
 * // => "yesterday at 19:08"
 * toCalendarText(DateTime.utc(2024, 10, 4, 19, 8), { base, locale: "de" }); // => "Freitag um 19:08"
 * toCalendarText(DateOnly.fromISO("2024-10-08"), { base }); // => "Oct 8, 2024"
 * ```
 */
export function toCalendarText(
  value: AnyDateTime | DateOnly | string,
  options?: CalendarTextOptions,
): string {
  const { base, locale: tag } = strictOptions(withoutMapIndex(options), OPTIONS);
  const time = readDateOrTime(value);
  if (time.invalid) refuseInvalid("date or time", time.invalid);
  const locale = deriveLocale(time.config, { locale: tag }, scopeOf(time));
  const today = base == null ? time.presentEpochDay() : epochDayOfBase(base, time);
  const day = nameOfDay(time, time.epochDay - today, locale);
  if (!(time instanceof DateTime)) return day ?? localizedText(time, locale, DATE_MED);
  return day ? joinDayAndTime(day, time, locale) : localizedText(time, locale, DATETIME_MED);
}

/** A date has no zone, so between a date and a time, each counts as the day that it shows. */
function epochDayOfBase(given: unknown, value: AnyValue): number {
  const zone = value instanceof DateTime ? value.wallZone : undefined;
  const base = readDateOrTime(given, { zone }, scopeOf(value));
  if (base.invalid) refuseInvalid("base", base.invalid);
  return (zone && base instanceof DateTime ? seenIn(zone, base) : base).epochDay;
}

function nameOfDay(time: AnyValue, daysAhead: number, locale: Locale): string | undefined {
  if (daysAhead < -1 || daysAhead > LAST_DAY_WITH_WEEKDAY) return undefined;
  if (daysAhead > 1) return localizedText(time, locale, WEEKDAY);
  // Without `RelativeTimeFormat` only English is at hand, and the date is better than a mixture.
  return hostHasRelativeFormat() || /^en(-|$)/i.test(locale.locale)
    ? writeRelative(daysAhead, DAY, locale, "long", "auto")
    : locale.words?.relative(locale, daysAhead, DAY, "auto");
}
