/** The rules that typed text is read by. Each takes the lexemes that it knows, if they are next. */

import { unicodePattern } from "../core/unicode";
import type { Locale } from "../locale/locale";
import { offsetSecondsIn } from "../zone/offset-text";
import { hasWholeDate, type DateNumber, type Findings } from "./findings";
import type { Lexer } from "./lexer";
import { takeName } from "./vocabulary";
import { isKnownAbbreviation } from "./zone-labels";

/** Returns whether it applied. Findings change only if it did. */
type Rule = (lexer: Lexer, found: Findings, locale: Locale | undefined) => boolean;

const HOUR_MARKS = ["H", "UHR", "UUR", "時", "时", "点", "點", "시".normalize("NFKD")];
const MINUTE_MARK = /(min|m|分|분)/iy;
const SECOND_MARK = /(s|秒|초)/iy;
const MERIDIEM = /[ap]\.? ?m\b/iy;

function readFraction(lexer: Lexer, { time }: Findings): void {
  // SQL Server puts a colon before the milliseconds.
  if (!lexer.joins(0, ".", ",") && !(lexer.joins(0, ":") && lexer.digits(1) === 3)) return;
  lexer.position++;
  time.nanosecond = +lexer.take().slice(0, 9).padEnd(9, "0");
}

function isMeridiemAt(lexer: Lexer, ahead: number): boolean {
  MERIDIEM.lastIndex = lexer.peek(ahead).index;
  return MERIDIEM.test(lexer.text);
}

/** `7:08`, `07:08:09.5`, and where it cannot be a date, `19.08`. */
const separatedClock: Rule = (lexer, found) => {
  const isDotted =
    lexer.joins(1, ".") && lexer.digits(2) === 2 && (hasWholeDate(found) || isMeridiemAt(lexer, 3));
  // A colon also stands between the parts of an EXIF date, and after the year in an access log.
  const isInDate = lexer.joins(-1, ":") && found.numbers.length > 0 && !hasWholeDate(found);
  if (lexer.digits() > 2 || isInDate || !(isDotted || lexer.joins(1, ":"))) return false;
  // XML Schema's "2024-05-06-05:00" is a date with an offset, and others mean a time by it.
  if (lexer.joins(-1, "-") && !lexer.joins(3, ":", ".")) return false;

  const separator = lexer.peek(1).text;
  found.time.hour = +lexer.take();
  for (const field of ["minute", "second"] as const) {
    if (!lexer.joins(0, separator) || lexer.digits(1) > 2) return true;
    lexer.position++;
    found.time[field] = +lexer.take();
  }
  readFraction(lexer, found);
  return true;
};

/** `19h08`, `19 Uhr`, `7時8分9秒`, `7 pm` and `7 o'clock`. */
const markedClock: Rule = (lexer, found) => {
  const hasMark = lexer.is(1, ...HOUR_MARKS);
  const isOClock = lexer.is(1, "O") && lexer.is(3, "CLOCK");
  if (lexer.digits() > 2 || !(hasMark || isOClock || isMeridiemAt(lexer, 1))) return false;
  found.time.hour = +lexer.take();
  lexer.position += hasMark ? 1 : isOClock ? 3 : 0;
  for (const [field, mark] of [
    ["minute", MINUTE_MARK],
    ["second", SECOND_MARK],
  ] as const) {
    const isNext = hasWholeDate(found) || !lexer.peek().followsSpace;
    if (!hasMark || !isNext || !lexer.digits() || lexer.digits() > 2) break;
    found.time[field] = +lexer.take();
    lexer.match(mark);
  }
  return true;
};

/** `0708` or `070809` after a date, and `20240506070809`. */
const compactClock: Rule = (lexer, found) => {
  const withDate = !found.numbers.length && [12, 14].includes(lexer.digits());
  if (!withDate && !(hasWholeDate(found) && [4, 6].includes(lexer.digits()))) return false;
  // After a date with separators, "2025" is as likely a stray year as 20:25.
  const isYearLike = /^(19|20)\d\d$/.test(lexer.peek().text) && found.numbers.length > 1;
  if (isYearLike && !lexer.is(-1, "T") && lexer.peek(1).kind === "end") return false;
  const digits = lexer.take();
  if (withDate) found.numbers.push({ digits: digits.slice(0, 8) });
  const [hour, minute, second] = (digits.slice(withDate ? 8 : 0).match(/../g) as string[]).map(
    Number,
  );
  Object.assign(found.time, { hour, minute, second });
  if (second !== undefined) readFraction(lexer, found);
  return true;
};

const clock: Rule = (lexer, found, locale) =>
  found.time.hour === undefined &&
  [separatedClock, markedClock, compactClock].some((rule) => rule(lexer, found, locale));

const PART_MARKS: [DateNumber["part"], RegExp][] = [
  ["year", /[年년]/y],
  ["month", /[月월]/y],
  ["day", /[日일号號]|(?<=\d)(st|nd|rd|th|er|re|e|o|°|-го|-е|-й|:[ae])/iy],
];

const dateNumber: Rule = (lexer, found) => {
  if (hasWholeDate(found)) return false;
  const digits = lexer.take();
  found.numbers.push({ digits, part: PART_MARKS.find(([, mark]) => lexer.match(mark))?.[0] });
  return true;
};

const OFFSET =
  /(?:(?:GMT|UTC?) ?)?[+-](?:(?:[01]\d|2[0-3])(?:[0-5]\d){1,2}|(?:[01]?\d|2[0-3])(?::[0-5]\d){0,2})(?![\d:.])/iy;
const UTC_NAME = /(?:GMT|UTC?|Z)(?! ?[+-]\d)/iy;

const offset: Rule = (lexer, found) => {
  const { time } = found;
  // A hyphen is a sign only after the time of day, and not among the parts of the date.
  const isSign = time.hour !== undefined && (hasWholeDate(found) || lexer.peek().followsSpace);
  if (lexer.is(0, "-") && !isSign) return false;
  const start = lexer.position;
  const text = lexer.match(OFFSET) ?? lexer.match(UTC_NAME);
  if (!text) return false;
  const seconds = /z/i.test(text) ? -0 : offsetSecondsIn(text);
  // Go writes "+0000 UTC". Two offsets that differ leave the second unread.
  if ((time.offsetSeconds ??= seconds) === seconds) return true;
  lexer.position = start;
  return false;
};

const ZONE_NAME = /[a-z]{2,}(?:\/[a-z][a-z_-]*){1,2}(?:[+-]?\d\d?)?/iy;

const zoneName: Rule = (lexer, found) => {
  if (found.time.zoneName || !(hasWholeDate(found) || found.time.hour !== undefined)) return false;
  return !!(found.time.zoneName = lexer.match(ZONE_NAME));
};

/** What JavaScript and mail put in parentheses after an offset, and Go's monotonic reading. */
const remark: Rule = (lexer, { time }) =>
  time.offsetSeconds !== undefined && !!lexer.match(/\([^()]*\)|m=[+-][\d.]+$/y);

const era: Rule = (lexer, found) =>
  !!lexer.match(/B\.?C\.?E?\b/iy) && (found.isBeforeChrist = true);

/** "noon", "12 noon" and "12:00 noon". In "May 12 noon" the twelve is the day. */
const noon: Rule = (lexer, found) => {
  const { time } = found;
  const hasTwelve = lexer.is(0, "12") && (hasWholeDate(found) || lexer.position === 0);
  if ((time.hour ?? 12) !== 12 || !lexer.is(+hasTwelve, "NOON", "MIDNIGHT")) return false;
  if (hasTwelve) lexer.position++;
  time.hour = /noon/i.test(lexer.take()) ? 12 : 0;
  return true;
};

const knownAbbreviation: Rule = (lexer, { time }) =>
  time.hour !== undefined &&
  !time.zoneLabel &&
  isKnownAbbreviation(lexer.peek().text) &&
  !!(time.zoneLabel = lexer.take());

/** A unit after a time that is complete without it, as in "19:08 Uhr". */
const hourMark: Rule = (lexer, { time }) =>
  time.minute !== undefined && !!lexer.match(/uhr|uur|hrs?|hs?/iy);

const name: Rule = (lexer, found, locale) => {
  const { time } = found;
  const start = lexer.position;
  const meaning = takeName(lexer, locale);
  // Before a date, German "am" is "on".
  const isPreposition =
    lexer.is(-1, "AM") && time.hour === undefined && !found.numbers.length && !lexer.joins(1, ":");
  const isMeridiem = meaning?.meridiem !== undefined && !isPreposition;
  if (isMeridiem && time.meridiem !== undefined) lexer.position = start;
  else if (isMeridiem) time.meridiem = meaning.meridiem;
  else if (meaning?.months.length || meaning?.weekdays.length) found.names.push(meaning);
  return lexer.position > start;
};

/** Other words after a time may name its zone. Beside an offset, only an abbreviation may stand. */
const zoneLabel: Rule = (lexer, { time }) => {
  if (time.hour === undefined || time.zoneLabel) return false;
  const isSettled = time.offsetSeconds !== undefined || time.zoneName;
  return !!(time.zoneLabel = lexer.match(
    isSettled ? /[A-Z]{2,5}/y : unicodePattern("[\\p{L}\\p{M}]+(?:[ '’-][\\p{L}\\p{M}]+)*", "uy"),
  ));
};

const separator: Rule = (lexer, found) => {
  // The sign of a year, or of an offset that was refused, must not pass as a hyphen.
  const startsNumber = lexer.is(0, "-") && lexer.digits(1) > 0 && !lexer.peek(1).followsSpace;
  const isAfterAll = found.time.hour !== undefined && hasWholeDate(found);
  const isStraySign =
    startsNumber && (isAfterAll || lexer.position === 0 || lexer.peek().followsSpace);
  return !isStraySign && lexer.is(0, ...",./-:_@()[]'’;|") && !!lexer.take();
};

/** The rules for each kind of lexeme, in the order they are tried. */
export const RULES: Record<"number" | "word" | "symbol", Rule[]> = {
  number: [noon, clock, dateNumber],
  word: [zoneName, offset, remark, era, noon, knownAbbreviation, hourMark, name, zoneLabel],
  symbol: [offset, remark, separator],
};
