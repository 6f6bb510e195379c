/** Text that a standard or a program defines, and that is read by its rules. */

import { Invalid } from "../../../engine/core/invalid";
import { SECOND_MS } from "../../../engine/core/units";
import type { Defaults } from "../../../engine/locale/defaults";
import { parseHTTP } from "../../../engine/parse/http";
import { parseISO } from "../../../engine/parse/iso";
import { emptyParsed, type Parsed } from "../../../engine/parse/parsed";
import type { Captures } from "../../../engine/parse/readers";
import { parseRFC2822 } from "../../../engine/parse/rfc2822";
import { UTC } from "../../../engine/zone/fixed-offset-zone";
import { ISO_OFFSET, offsetSecondsIn, parseOffset } from "../../../engine/core/offsets";
import { checkedTime, wallFieldsOf } from "../../../engine/zone/zoned-time";
import { isLikelyDate, mayBeClock } from "./date-parts";
import { FIRST_LIKELY_YEAR } from "./shapes";
import { hasExisted } from "./zone-labels";

/** The ISO dates that look like no amount or telephone number. */
const UNMISTAKABLE = /^(?:[+-]\d\d)?\d{4}-\d\d(?:-\d\d)?$|[TW]/i;

/**
 * ISO text that starts with a date. ISO would also take "10-05" for a time, and "060512" for 605.
 */
export function readISODate(text: string): Parsed | undefined {
  const parsed = parseISO(text);
  if (parsed instanceof Invalid || (parsed.year ?? parsed.weekYear) === undefined) return undefined;
  if (UNMISTAKABLE.test(text)) {
    const { offsetSeconds = 0, second, year } = parsed;
    return second === undefined && offsetSeconds < 0 && !hasExisted(offsetSeconds, year)
      ? undefined
      : parsed;
  }
  const isLikely = isLikelyDate({ year: parsed.year as number }, FIRST_LIKELY_YEAR);
  if (isLikely) return /^\d{4}(?:-?\d{3})?$/.test(text) ? parsed : undefined;
  return /^[12]\d{3}$/.test(text) && !mayBeClock(text) ? parsed : undefined;
}

/** Mail and HTTP dates follow their standards, which settle two-digit years and US zones. */
export function readProtocolDate(text: string, defaults: Defaults): Parsed | undefined {
  if (!/^[a-z]+, \d.* (GMT|UT|[ECMP][SD]T|[+-]\d{4})/i.test(text)) return undefined;
  return [parseHTTP(text, defaults), parseRFC2822(text)].find(
    (parsed): parsed is Parsed => !(parsed instanceof Invalid),
  );
}

const PDF_DATE =
  /^D:(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:(Z)(?:00'?){0,2}|([+-]\d\d)(?:'?(\d\d))?'?)?$/;

/** `D:20251017150405+02'00'`, which may stop after any field. */
export function readPDFDate(text: string): Parsed | undefined {
  const match = PDF_DATE.exec(text);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match
    .slice(1, 7)
    .map((digits) => (digits ? +digits : undefined));
  const [utc, hours = "", minutes = ""] = match.slice(7);
  const offsetSeconds = utc ? -0 : parseOffset(hours + minutes, ISO_OFFSET);
  if (hours && offsetSeconds === undefined) return undefined;
  return Object.assign(emptyParsed(), { year, month, day, hour, minute, second, offsetSeconds });
}

/** .NET's `/Date(1760713445000+0200)/`. The count is the instant, whatever offset follows it. */
export function readDotNetDate(text: string): Captures | Invalid | undefined {
  const match = /^\\?\/Date\((-?\d+)([+-]\d\d[0-5]\d)?\)\\?\/$/.exec(text);
  if (!match) return undefined;
  const offsetSeconds = offsetSecondsIn(match[2] ?? "");
  const wall = checkedTime(+match[1] + offsetSeconds * SECOND_MS, UTC);
  if (wall instanceof Invalid) return wall;
  const epochMs = match[2] ? undefined : +match[1];
  return Object.assign(emptyParsed(), wallFieldsOf(wall), { offsetSeconds, epochMs });
}
