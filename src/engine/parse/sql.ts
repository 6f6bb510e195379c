import type { Invalid } from "../core/invalid";
import { readClock, readOffset, readYear } from "./iso";
import type { Parsed } from "./parsed";
import { DASH, scan, SPACE, type Scanner } from "./scanner";

/** A name of two letters or more, so that `Z` stays an offset. `BC` is an era. */
const ZONE_NAME = /(?!BC$)[A-Za-z_][\w/:+-]+/y;
const BEFORE_CHRIST = / ?BC$/y;

/** The hours that PostgreSQL gives the abbreviations which `Intl` takes for zones with summer time. */
const ABBREVIATIONS: Record<string, number | undefined> = {
  PST: -8,
  CST: -6,
  AST: -4,
  NST: -3.5,
  WET: 0,
  BST: 1,
  CET: 1,
  MET: 1,
  EET: 2,
};

/** `Intl` has a zone for many more, such as Dhaka for BST. Only these mean the same everywhere. */
const UNCLEAR_ABBREVIATION = /^(?!GM|UC|[EMHJ]S|EA)..T$/;

function readZoneName(scanner: Scanner, parsed: Parsed): void {
  const name = (parsed.zoneName = scanner.match(ZONE_NAME))?.toUpperCase() ?? "";
  // These four are IANA zones too, which `toSQL` writes, and always after a fraction.
  const isZone = parsed.nanosecond !== undefined && /^[CEMW]ET$/.test(name);
  if (isZone || !UNCLEAR_ABBREVIATION.test(name)) return;
  const hours = ABBREVIATIONS[name];
  if (hours === undefined) return scanner.fail("an offset or an IANA zone", scanner.position - 3);
  parsed.zoneName = undefined;
  parsed.offsetSeconds = hours * 3600;
}

function readTime(scanner: Scanner, parsed: Parsed): void {
  readClock(scanner, parsed);
  scanner.accept(SPACE);
  if (scanner.peek() > 64) readZoneName(scanner, parsed);
  if (!parsed.zoneName) parsed.offsetSeconds ??= readOffset(scanner);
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
