/** What a spreadsheet's column needs beside `toDateTime`. */

import { DateTime } from "../../api/date-time/date-time";
import type { ZoneOption } from "../../api/date-time/options";
import { refuse } from "../../engine/core/errors";
import { Invalid } from "../../engine/core/invalid";
import { lenientOptions } from "../../engine/core/options";
import { DAY_MS } from "../../engine/core/units";
import { globalDefaults } from "../../engine/locale/defaults";
import { wallMsOf } from "../../engine/zone/zoned-time";
import { DateOnly } from "../date-only/date-only";
import { adoptTimeOnly, TimeOnly } from "../time-only/time-only";
import { serialOfWallMs } from "./counts";
import { hintsFrom, type InputOptions } from "./options";
import { classifyPrimitive } from "./source";
import { coerceDateTime, dateAsWritten, type DateLike } from "./to-date-time";
import { clean } from "./typed-text/clean";
import { DATE_ORDERS, type DateOrder, type Hints } from "./typed-text/findings";
import { readTypedText } from "./typed-text/typed-text";

/** Options for `toSpreadsheetSerial`. */
export interface SpreadsheetSerialOptions extends ZoneOption {
  /** The zone of the sheet's wall times. The default is the value's, or else the default zone. */
  zone?: ZoneOption["zone"];
  /** Counts from 1904, as workbooks from old Macs do. */
  from1904?: boolean | undefined;
}

/**
 * The wall time that a value shows, as the days that Excel and Google Sheets count. A `TimeOnly` is
 * a fraction of a day. An invalid value gives `NaN`, and so does a date that a spreadsheet lacks:
 * one before 1900 (or 1904) or after 9999. Throws for `null` and `undefined`.
 *
 * @example
 * ```ts
 * toSpreadsheetSerial("2025-10-17T18:00+09:00"); // => 45947.75
 * toSpreadsheetSerial(new Date("2025-10-17T09:00Z"), { zone: "Asia/Tokyo" }); // => 45947.75
 * toSpreadsheetSerial(DateOnly.fromISO("2025-10-17"), { from1904: true }); // => 44485
 * ```
 */
export function toSpreadsheetSerial(
  value: DateLike,
  options: SpreadsheetSerialOptions = {},
): number {
  value = adoptTimeOnly(value);
  if (value instanceof TimeOnly) return value.invalid ? NaN : value.msOfDay / DAY_MS;
  const { zone, from1904 } = lenientOptions(options);
  const time = coerceDateTime(DateTime, value, readingOf(value, zone)) ?? refuse("a date", value);
  return serialOfWallMs(wallMsOf(time), !!from1904);
}

/** Without a zone for the sheet, text keeps its wall time, which UTC never moves. */
function readingOf(value: DateLike, zone: ZoneOption["zone"]): InputOptions {
  if (DateOnly.isDateOnly(value)) return { zone: "utc" };
  if (zone != null) return { zone };
  return { zone: typeof value === "string" ? "utc" : undefined, setZone: true };
}

function isReadBy(text: string, hints: Hints, options: InputOptions): boolean {
  const found = readTypedText(text, hints, globalDefaults);
  if (
    found instanceof Invalid ||
    dateAsWritten(found, { ignoreWeekday: options.ignoreWeekday }) instanceof Invalid
  )
    return false;
  // "6/5/2024" is read even with order YMD, but it shows that the column is not in that order.
  return hints.order !== "YMD" || !found.order?.endsWith("Y");
}

/**
 * The one `order` that reads every cell of a column, or `null` if none or several do. Cells that
 * are empty or are not text do not count. Give it the options that the cells will be read with.
 * Throws if `texts` is not a list, and for a bad value of an option.
 *
 * @example
 * ```ts
 * inferDateOrder(["05/06/2024", "", "17/06/2024"]); // => "DMY"
 * inferDateOrder(["05/06/2024"]); // => null
 * ```
 */
export function inferDateOrder(
  texts: Iterable<unknown>,
  options: Pick<InputOptions, "locale" | "numbers" | "year" | "ignoreWeekday"> = {},
): DateOrder | null {
  if (typeof texts !== "object" || !texts?.[Symbol.iterator]) refuse("a list of texts", texts);
  const hints = hintsFrom(options, globalDefaults);
  let orders = DATE_ORDERS;
  for (const cell of new Set(texts)) {
    if (typeof cell !== "string" || !clean(cell)) continue;
    if (typeof classifyPrimitive(cell, options, globalDefaults) !== "string") continue;
    orders = orders.filter((order) => isReadBy(cell, { ...hints, order }, options));
  }
  return orders.length === 1 ? orders[0] : null;
}
