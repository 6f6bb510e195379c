/** ISO 8601 dates and times, with the suffixes of RFC 9557. */

import type { Invalid } from "../core/invalid";
import { ISO_OFFSET } from "../core/offsets";
import { hostHasCalendar } from "../intl/host";
import type { Parsed } from "./parsed";
import { COLON, COMMA, DASH, DOT, scan, UPPER_T, UPPER_W, UPPER_Z, type Scanner } from "./scanner";
import { parseTimestamp } from "./timestamp";

const LOWER_T = 116;
const LOWER_Z = 122;
const LEFT_BRACKET = 91;

/** Reads four digits, or a sign and six. */
export function readYear(scanner: Scanner, maxUnsignedDigits = 4): number {
  const start = scanner.position;
  const sign = scanner.sign();
  if (!sign) return scanner.digits("a four-digit year", 4, maxUnsignedDigits);
  const year = scanner.digits("a six-digit year", 6);
  if (sign < 0 && !year) scanner.fail("+000000 for year zero", start);
  return sign * year;
}

/** Reads a calendar, week or ordinal date. */
export function readDate(scanner: Scanner, parsed: Parsed): void {
  const year = readYear(scanner);
  const hasMore = continues(scanner, DASH);
  if (scanner.accept(UPPER_W)) {
    parsed.weekYear = year;
    parsed.weekNumber = scanner.twoDigits("week");
    if (continues(scanner, DASH)) parsed.weekday = scanner.digits("a weekday", 1);
    return;
  }
  parsed.year = year;
  if (!hasMore) return;
  if (scanner.isDigit(1) && scanner.isDigit(2) && !scanner.isDigit(3)) {
    parsed.ordinal = scanner.digits("a day of the year", 3);
    return;
  }
  parsed.month = scanner.twoDigits("month");
  if (continues(scanner, DASH)) parsed.day = scanner.twoDigits("day");
}

/** Whether more digits follow. Passes the separator before them, if there is one. */
function continues(scanner: Scanner, separator = COLON): boolean {
  return scanner.accept(separator) || scanner.isDigit();
}

/** Reads hours, and the minutes, seconds and fraction that follow. */
export function readClock(scanner: Scanner, parsed: Parsed): void {
  parsed.hour = scanner.twoDigits("hour");
  if (!continues(scanner)) return;
  parsed.minute = scanner.twoDigits("minute");
  if (!continues(scanner)) return;
  parsed.second = scanner.twoDigits("second");

  if (scanner.accept(DOT) || scanner.accept(COMMA)) parsed.nanosecond = scanner.fractionNanos();
}

/** Reads `Z` or a numeric offset in seconds, if one is next. */
export function readISOOffset(scanner: Scanner): number | undefined {
  if (scanner.accept(UPPER_Z) || scanner.accept(LOWER_Z)) return -0;
  return scanner.offset(ISO_OFFSET, "+05:30");
}

const ZONE_SUFFIX = /\[!?([+-]\d\d(:?[0-5]\d){0,2}|[A-Za-z._][\w./+-]*)\]/y;
const TAG_SUFFIX = /\[!?[a-z_][a-z\d_-]*=[A-Za-z\d]+(-[A-Za-z\d]+)*\]/y;

/** Reads any `[zone]` and `[key=value]` suffixes of RFC 9557, which Temporal calls annotations. */
export function readSuffixes(scanner: Scanner, parsed: Parsed): void {
  if (scanner.peek() !== LEFT_BRACKET) return;
  const zone = scanner.match(ZONE_SUFFIX);
  parsed.zoneName = zone?.replace(/[[!\]]/g, "");
  parsed.extras = { isZoneCritical: zone?.[1] === "!" };

  let calendar: string | undefined;
  let isCalendarCritical = false;
  for (let tag; (tag = scanner.match(TAG_SUFFIX));) {
    const [key, value] = tag
      .replace(/[[!\]]/g, "")
      .toLowerCase()
      .split("=");
    const isCritical = tag[1] === "!";
    const isCalendar = key === "u-ca" && hostHasCalendar(value);
    if (isCalendar) {
      calendar ??= value;
      isCalendarCritical ||= isCritical;
    }
    // The first calendar counts, but a critical tag may neither be ignored nor overrule it.
    if (isCalendar ? isCalendarCritical && value !== calendar : isCritical) {
      scanner.fail("a supported value in a critical tag", scanner.position - tag.length);
    }
  }
  if (calendar !== "iso8601" && calendar !== "gregory") parsed.extras.outputCalendar = calendar;
  if (scanner.peek() === LEFT_BRACKET) scanner.fail("[zone] or [key=value]");
}

function readZonedClock(scanner: Scanner, parsed: Parsed): void {
  readClock(scanner, parsed);
  parsed.offsetSeconds = readISOOffset(scanner);
}

function readDateTime(scanner: Scanner, parsed: Parsed): void {
  readDate(scanner, parsed);
  if (scanner.failedAt >= 0) return;
  if (scanner.accept(UPPER_T) || scanner.accept(LOWER_T)) readZonedClock(scanner, parsed);
  else if (scanner.peek() && scanner.peek() !== LEFT_BRACKET) scanner.fail('"T" or the end');
  readSuffixes(scanner, parsed);
}

function readTimeOnly(scanner: Scanner, parsed: Parsed): void {
  scanner.accept(UPPER_T);
  readZonedClock(scanner, parsed);
  readSuffixes(scanner, parsed);
}

/** Reads any ISO 8601 text that names a time. */
export function scanISO(text: unknown): Parsed | Invalid {
  return scan(text, "ISO 8601", readDateTime, readTimeOnly);
}

/** `scanISO`, with a short cut for the usual timestamp. */
export function parseISO(text: unknown): Parsed | Invalid {
  return (typeof text === "string" && parseTimestamp(text)) || scanISO(text);
}
