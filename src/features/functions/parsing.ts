/** From text to an instant. */

import { Invalid, namingText } from "../../engine/core/invalid";
import { parseHTTP } from "../../engine/parse/http";
import { scanISO } from "../../engine/parse/iso";
import type { Parsed } from "../../engine/parse/parsed";
import { resolveParsed, type ParseOptions } from "../../engine/parse/resolve";
import { parseRFC2822 } from "../../engine/parse/rfc2822";
import type { ZonedTime } from "../../engine/zone/zoned-time";
import { defaults } from "./defaults";
import { readOptions, toDate, valid, type ViewOptions } from "./instants";

/** How text is read. `zone` is that of text which names none. */
export type ReadOptions = ViewOptions & ParseOptions;

export function dateFrom(text: string, time: ZonedTime | Invalid): Date {
  return toDate(time instanceof Invalid ? namingText(text, time) : time);
}

export function resolve(text: string, parsed: Parsed | Invalid, options: ReadOptions = {}): Date {
  return dateFrom(text, resolveParsed(valid(parsed), readOptions(options), defaults));
}

/**
 * Reads ISO 8601 text, as `DateTime.fromISO` does. Throws a `RangeError` for text that it cannot
 * read, or an unknown zone.
 *
 * @example
 * ```ts
 * fromISO("2024-05-06T09:00", { zone: "Europe/Paris" }).toISOString(); // => "2024-05-06T07:00:00.000Z"
 * ```
 */
export function fromISO(text: string, options?: ReadOptions): Date {
  return resolve(text, scanISO(text), options);
}

/**
 * Reads a date of an HTTP header, in any of its three forms. Throws a `RangeError` for text that it
 * cannot read, or an unknown zone.
 */
export function fromHTTP(text: string, options?: ReadOptions): Date {
  return resolve(text, parseHTTP(text, defaults), options);
}

/**
 * Reads a date of an email, such as `Mon, 06 May 2024 09:00:00 +0200`. Throws a `RangeError` for
 * text that it cannot read, or an unknown zone.
 */
export function fromRFC2822(text: string, options?: ReadOptions): Date {
  return resolve(text, parseRFC2822(text), options);
}
