/** From an instant to text. */

import { displayOf, textByIntl } from "../../engine/format/display";
import {
  writeISO,
  writeISODate,
  writeISOWeekDate,
  type ToISODateOptions,
  type ToISOTimeOptions,
} from "../../engine/format/iso";
import { DATE_SHORT } from "../../engine/format/presets";
import { localeFrom } from "../../engine/locale/locale";
import { dateOf } from "../../engine/zone/zoned-time";
import { defaults } from "./defaults";
import { timeAt, type Instant, type ViewOptions } from "./instants";

/**
 * Writes ISO 8601 text with the zone's wall time and offset.
 *
 * @example
 * ```ts
 * toISO(0, { zone: "Asia/Kolkata" }); // => "1970-01-01T05:30:00.000+05:30"
 * ```
 */
export function toISO(instant: Instant, options: ViewOptions & ToISOTimeOptions = {}): string {
  return writeISO(timeAt(instant, options), options, true);
}

/** Writes the date in a zone, such as `2024-05-06`. */
export function toISODate(instant: Instant, options?: ViewOptions & ToISODateOptions): string {
  return writeISODate(dateOf(timeAt(instant, options)), options);
}

/** Writes the week date in a zone, such as `2024-W19-1`. */
export function toISOWeekDate(instant: Instant, options?: ViewOptions): string {
  return writeISOWeekDate(timeAt(instant, options).epochDay);
}

/**
 * Writes text for people, by a preset or by the options of `Intl.DateTimeFormat`. Without a third
 * argument, `zone` and `locale` may stand among those.
 *
 * @example
 * ```ts
 * toLocaleString(0, DATETIME_MED, { zone: "Europe/Paris", locale: "de" }); // => "1. Jan. 1970, 01:00"
 * ```
 */
export function toLocaleString(
  instant: Instant,
  format: Intl.DateTimeFormatOptions & ViewOptions = DATE_SHORT,
  options: ViewOptions = format,
): string {
  return textByIntl(timeAt(instant, options), displayOf(format, localeFrom(options, defaults)));
}
