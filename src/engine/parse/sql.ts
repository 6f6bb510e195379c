import type { Invalid } from "../core/invalid";
import { readClock, readOffset, readYear } from "./iso";
import type { Parsed } from "./parsed";
import { DASH, scan, SPACE, type Scanner } from "./scanner";

/** A name of two letters or more, so that `Z` stays an offset. `BC` is an era. */
const ZONE_NAME = /(?!BC$)[A-Za-z_][\w/:+-]+/y;
const BEFORE_CHRIST = / ?BC$/y;

function readTime(scanner: Scanner, parsed: Parsed): void {
  readClock(scanner, parsed);
  scanner.skip(SPACE);
  if (scanner.peek() > 64) parsed.zoneName = scanner.match(ZONE_NAME);
  if (!parsed.zoneName) parsed.offsetSeconds = readOffset(scanner);
}

function readDateTime(scanner: Scanner, parsed: Parsed): void {
  // PostgreSQL writes far years without a sign, and those before year 1 with "BC".
  const year = readYear(scanner, 6);
  scanner.expect(DASH);
  parsed.month = scanner.twoDigits("a two-digit month");
  scanner.expect(DASH);
  parsed.day = scanner.twoDigits("a two-digit day");
  if (scanner.isDigit(1) && scanner.skip(SPACE)) readTime(scanner, parsed);
  parsed.year = scanner.peek() && year > 0 && scanner.match(BEFORE_CHRIST) ? 1 - year : year;
}

export function parseSQL(text: unknown): Parsed | Invalid {
  return scan(text, "SQL", readDateTime, readTime);
}
