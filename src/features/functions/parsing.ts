/** From text to an instant. */

import { Invalid, namingText } from "../../engine/core/invalid";
import { globalDefaults } from "../../engine/locale/defaults";
import { parsingLocale } from "../../engine/locale/locale";
import { checkFormatArguments } from "../../engine/parse/format-arguments";
import { timeFromFormats } from "../../engine/parse/from-format";
import { parseHTTP } from "../../engine/parse/http";
import { scanISO } from "../../engine/parse/iso";
import type { Parsed } from "../../engine/parse/parsed";
import { resolveParsed, type ParseOptions } from "../../engine/parse/resolve";
import { parseRFC2822 } from "../../engine/parse/rfc2822";
import { parseSQL } from "../../engine/parse/sql";
import type { ZonedTime } from "../../engine/zone/zoned-time";
import { defaults } from "./defaults";
import { checked, toDate, valid, type ViewOptions } from "./instants";

/** How text is read. `zone` is that of text which names none. */
export type ReadOptions = ViewOptions & ParseOptions;

function dateFrom(text: string, time: ZonedTime | Invalid): Date {
  return toDate(time instanceof Invalid ? namingText(text, time) : time);
}

function resolve(text: string, parsed: Parsed | Invalid, options: ReadOptions = {}): Date {
  return dateFrom(text, resolveParsed(valid(parsed), checked(options), defaults));
}

/**
 * Reads ISO 8601 text, as `DateTime.fromISO` does.
 *
 * @example
 * ```ts
 * fromISO("2024-05-06T09:00", { zone: "Europe/Paris" }).toISOString(); // => "2024-05-06T07:00:00.000Z"
 * ```
 */
export function fromISO(text: string, options?: ReadOptions): Date {
  return resolve(text, scanISO(text), options);
}

/** Reads a date of an HTTP header, in any of its three forms. */
export function fromHTTP(text: string, options?: ReadOptions): Date {
  return resolve(text, parseHTTP(text, defaults), options);
}

/** Reads a date of an email, such as `Mon, 06 May 2024 09:00:00 +0200`. */
export function fromRFC2822(text: string, options?: ReadOptions): Date {
  return resolve(text, parseRFC2822(text), options);
}

/** Reads a date or time of SQL, such as `2024-05-06 09:00:00 +02:00`. */
export function fromSQL(text: string, options?: ReadOptions): Date {
  return resolve(text, parseSQL(text), options);
}

/**
 * Reads text by a format of tokens, or by the first of several that fits.
 *
 * @example
 * ```ts
 * fromFormat("6 mai 2024", "d MMMM yyyy", { zone: "utc", locale: "fr" }).toISOString(); // => "2024-05-06T00:00:00.000Z"
 * ```
 */
export function fromFormat(
  text: string,
  format: string | readonly string[],
  options: ReadOptions = {},
): Date {
  checkFormatArguments(text, format);
  const formats = Array.isArray(format) ? (format as string[]) : [format as string];
  const locale = parsingLocale(checked(options), globalDefaults);
  return dateFrom(text, timeFromFormats(text, formats, locale, options, globalDefaults));
}
