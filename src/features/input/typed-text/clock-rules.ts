/** The rules for a time of day in typed text. */

import { hasWholeDate, type Findings, type Rule } from "./findings";
import type { Lexer } from "./lexer";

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

export const clock: Rule = (lexer, found, locale) =>
  found.time.hour === undefined &&
  [separatedClock, markedClock, compactClock].some((rule) => rule(lexer, found, locale));

/** "noon", "12 noon" and "12:00 noon". In "May 12 noon" the twelve is the day. */
export const noon: Rule = (lexer, found) => {
  const { time } = found;
  const hasTwelve = lexer.is(0, "12") && (hasWholeDate(found) || lexer.position === 0);
  if ((time.hour ?? 12) !== 12 || !lexer.is(+hasTwelve, "NOON", "MIDNIGHT")) return false;
  if (hasTwelve) lexer.position++;
  time.hour = /noon/i.test(lexer.take()) ? 12 : 0;
  return true;
};

/** A unit after a time that is complete without it, as in "19:08 Uhr". */
export const hourMark: Rule = (lexer, { time }) =>
  time.minute !== undefined && !!lexer.match(/uhr|uur|hrs?|hs?/iy);
