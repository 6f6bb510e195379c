import type { Invalid } from "../core/invalid";
import { offsetOfAbbreviation } from "./abbreviations";
import { readClock, readISOOffset, readYear } from "./iso";
import type { Parsed } from "./parsed";
import { DASH, scan, SPACE, type Scanner } from "./scanner";

/** A name of two letters or more, so that `Z` stays an offset. `BC` is an era. */
const ZONE_NAME = /(?!BC$)[A-Za-z][\w/:+-]+/y;
const BEFORE_CHRIST = / ?BC$/y;

/** Every host takes these for a zone that means what PostgreSQL means, so they stay zones. */
const FIXED_ZONES = ["UTC", "GMT", "UCT", "EST", "MST", "HST", "JST", "EAT"];

/** These are also IANA zones with summer time. `toSQL` writes them, always after a fraction. */
const ZONES_AFTER_FRACTION = ["CET", "EET", "MET", "WET"];

function readZoneName(scanner: Scanner, parsed: Parsed): void {
  const start = scanner.position;
  parsed.zoneName = scanner.match(ZONE_NAME);
  const name = parsed.zoneName?.toUpperCase() ?? "";
  if (FIXED_ZONES.includes(name)) return;
  if (parsed.nanosecond !== undefined && ZONES_AFTER_FRACTION.includes(name)) return;

  parsed.offsetSeconds = offsetOfAbbreviation(name, "sql");
  if (parsed.offsetSeconds !== undefined) parsed.zoneName = undefined;
  else if (name === "AM" || name === "PM") scanner.fail("a 24-hour time without AM or PM", start);
  // `Intl` would guess a zone for many other abbreviations, such as Kolkata for IST.
  else if (/^..T$/.test(name)) scanner.fail("an offset or an IANA zone", start);
}

function readTime(scanner: Scanner, parsed: Parsed): void {
  readClock(scanner, parsed);
  scanner.accept(SPACE);
  if (scanner.isLetter()) readZoneName(scanner, parsed);
  if (!parsed.zoneName) parsed.offsetSeconds ??= readISOOffset(scanner);
}

function readDateTime(scanner: Scanner, parsed: Parsed): void {
  // PostgreSQL writes far years without a sign, and those before year 1 with "BC".
  const year = readYear(scanner, 6);
  scanner.expect(DASH);
  parsed.month = scanner.twoDigits("month");
  scanner.expect(DASH);
  parsed.day = scanner.twoDigits("day");
  if (scanner.isDigit(1) && scanner.accept(SPACE)) readTime(scanner, parsed);
  parsed.year = scanner.peek() && year > 0 && scanner.match(BEFORE_CHRIST) ? 1 - year : year;
}

export function parseSQL(text: unknown): Parsed | Invalid {
  return scan(text, "SQL", readDateTime, readTime);
}
