/** Mail dates by RFC 5322, section 3.3, with the obsolete forms of section 4.3. */

import { refuse } from "../core/errors";
import type { Invalid } from "../core/invalid";
import { offsetSyntax } from "../core/offsets";
import { offsetOfAbbreviation } from "./abbreviations";
import { readMonthName, readWeekdayName } from "./english-names";
import type { Parsed } from "./parsed";
import { COLON, COMMA, scan, SPACE, type Scanner } from "./scanner";

const LEFT_PARENTHESIS = 40;
const RIGHT_PARENTHESIS = 41;
const BACKSLASH = 92;
const TAB = 9;
const CARRIAGE_RETURN = 13;
const NO_BREAK_SPACE = 0xa0;

/** Passes white space and comments, which may nest. */
function skipBlanks(scanner: Scanner): void {
  for (let depth = 0; ; scanner.position++) {
    const code = scanner.peek();
    if (code === SPACE || (code >= TAB && code <= CARRIAGE_RETURN) || code === NO_BREAK_SPACE)
      continue;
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
const ABBREVIATION = /[a-z]+/iy;

const MAIL_OFFSET = /* @__PURE__ */ offsetSyntax({
  colon: "forbidden",
  needsMinutes: true,
  allowsSeconds: false,
});

function readZone(scanner: Scanner): number | undefined {
  const offsetSeconds = scanner.offset(MAIL_OFFSET, "+0530");
  if (offsetSeconds !== undefined) return offsetSeconds;
  if (scanner.match(UTC_NAME)) return 0;
  const start = scanner.position;
  const named = offsetOfAbbreviation(scanner.match(ABBREVIATION) ?? "", "mail");
  if (named === undefined) scanner.fail("an offset, GMT, UT or a US zone", start);
  return named;
}

/** The obsolete years: two digits are 1950 to 2049, and three digits count from 1900. */
function withCentury(year: number, digitCount: number): number {
  if (digitCount > 3) return year;
  return year + (digitCount === 2 && year < 50 ? 2000 : 1900);
}

function readMailDate(scanner: Scanner, parsed: Parsed): void {
  skipBlanks(scanner);
  if (!scanner.isDigit()) {
    const start = scanner.position;
    parsed.weekday = readWeekdayName(scanner, true);
    if (scanner.isLetter()) scanner.fail("a three-letter weekday such as Mon", start);
    if (!skipSeparator(scanner, COMMA)) scanner.fail('","');
  }
  parsed.day = scanner.digits("a day", 1, 2);
  skipBlanks(scanner);
  parsed.month = readMonthName(scanner, true);
  skipBlanks(scanner);

  const yearStart = scanner.position;
  const year = scanner.digits("a year", 2, 6);
  parsed.year = withCentury(year, scanner.position - yearStart);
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
