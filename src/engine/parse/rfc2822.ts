/** Mail dates by RFC 5322, section 3.3, with the obsolete forms of section 4.3. */

import { refuse } from "../core/errors";
import type { Invalid } from "../core/invalid";
import { readMonthName, readWeekdayName } from "./english-names";
import type { Parsed } from "./parsed";
import { COLON, COMMA, scan, SPACE, type Scanner } from "./scanner";

const LEFT_PARENTHESIS = 40;
const RIGHT_PARENTHESIS = 41;
const BACKSLASH = 92;

/** Passes white space and comments, which may nest. */
function skipBlanks(scanner: Scanner): void {
  for (let depth = 0; ; scanner.position++) {
    const code = scanner.peek();
    if (code === SPACE || (code >= 9 && code <= 13) || code === 0xa0) continue;
    if (code === LEFT_PARENTHESIS) depth++;
    else if (!depth) return;
    else if (code === RIGHT_PARENTHESIS) depth--;
    else if (code === BACKSLASH) scanner.position++;
    else if (!code) return scanner.fail('")"');
  }
}

/** Passes a separator with the blanks around it, if it is next. */
function skipSeparator(scanner: Scanner, code: number): boolean {
  skipBlanks(scanner);
  const isNext = scanner.accept(code);
  if (isNext) skipBlanks(scanner);
  return isNext;
}

/** Military letters were defined with the wrong sign, so the RFC reads them all as UTC. */
const UTC_NAME = /(GMT|UTC?|[A-IK-Z])\b/iy;
const US_ZONE_NAME = /[ECMP][SD]T/iy;

/** The offset of a zone abbreviation of the United States, from `EST` to `PDT`. */
export function usZoneOffsetSeconds(name: string): number {
  const [region, season] = name.toUpperCase();
  return ((season === "D" ? -4 : -5) - "ECMP".indexOf(region)) * 3600;
}

function readZone(scanner: Scanner): number {
  const start = scanner.position;
  const sign = scanner.sign();
  if (sign) {
    const hours = scanner.twoDigits("offset hour");
    const minutes = scanner.twoDigits("offset minute");
    if (hours > 23 || minutes > 59) scanner.fail("an offset within ±2359", start);
    return sign * (hours * 3600 + minutes * 60);
  }
  const name = scanner.match(US_ZONE_NAME);
  if (!name && !scanner.match(UTC_NAME)) scanner.fail("an offset, GMT, UT or a US zone");
  return name ? usZoneOffsetSeconds(name) : 0;
}

function readMailDate(scanner: Scanner, parsed: Parsed): void {
  skipBlanks(scanner);
  if (!scanner.isDigit()) {
    parsed.weekday = readWeekdayName(scanner, true);
    if (!skipSeparator(scanner, COMMA)) scanner.fail('","');
  }
  parsed.day = scanner.digits("a day", 1, 2);
  skipBlanks(scanner);
  parsed.month = readMonthName(scanner, true);
  skipBlanks(scanner);

  const yearStart = scanner.position;
  const year = scanner.digits("a year", 2, 6);
  const yearDigits = scanner.position - yearStart;
  parsed.year = yearDigits > 3 ? year : year + (yearDigits === 2 && year < 50 ? 2000 : 1900);
  skipBlanks(scanner);

  parsed.hour = scanner.twoDigits("hour");
  if (!skipSeparator(scanner, COLON)) scanner.fail('":"');
  parsed.minute = scanner.twoDigits("minute");
  if (skipSeparator(scanner, COLON)) parsed.second = scanner.twoDigits("second");
  skipBlanks(scanner);
  parsed.offsetSeconds = readZone(scanner);
  skipBlanks(scanner);
}

export function parseRFC2822(text: unknown): Parsed | Invalid {
  if (typeof text !== "string") refuse("text", text, TypeError);
  return scan(text, "RFC 2822", readMailDate);
}
