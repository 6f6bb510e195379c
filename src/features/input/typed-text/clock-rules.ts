/** The rules for a time of day in typed text. */

import { Invalid } from "../../../engine/core/invalid";
import type { Locale } from "../../../engine/locale/locale";
import { settleCaptures } from "../../../engine/parse/from-format";
import { hasWholeDate, type Findings, type Rule } from "./findings";
import type { Lexer } from "./lexer";
import { takeName } from "./vocabulary";

const HOUR_MARK = /h|uhr|uur|o['’ ]?clock|[時时点點시]|นาฬิกา|giờ/iy;
/** Alone with a number, these are as likely a length of time. */
const HOUR_WORD = /hs|hrs?|horas?|heures?|ч(?:ас(?:а|ов)?)?|годин[аиі]|बजे|น/iy;
const MINUTE_MARK = /min(?:utes?)?|m|分|분|นาที|phút|мин(?:ут[аы]?)?/iy;
const SECOND_MARK = /s|秒|초|วินาที|giây/iy;
const MERIDIEM = /[ap]\.? ?m\b/iy;

/** The rest of a text that has no number but an offset. */
const NO_DATE = /(?:[.,]\d+)?[^\d+-]*(?:[+-][\d.:]+\D*)?$/y;

function isMarkAt(lexer: Lexer, ahead: number, mark: RegExp): boolean {
  return !!lexer.lookAt(ahead, () => lexer.match(mark));
}

/** The "p" of "3:30p". */
function isShortMeridiemAt(lexer: Lexer, ahead: number): boolean {
  const isLast = lexer.peek(ahead + 1).kind === "end";
  return lexer.sees(ahead, /[ap](?![^ ,)])/iy) && (isLast || !lexer.peek(ahead).followsSpace);
}

/** Whether a word that only follows a time stands there. */
export function endsClockAt(lexer: Lexer, ahead: number): boolean {
  return (
    lexer.sees(ahead, MERIDIEM) ||
    isShortMeridiemAt(lexer, ahead) ||
    isMarkAt(lexer, ahead, HOUR_MARK) ||
    isMarkAt(lexer, ahead, HOUR_WORD)
  );
}

/** Whether the number is followed by a part of the day, as in "8 in the evening". */
function isBeforePeriod(lexer: Lexer, locale: Locale | undefined): boolean {
  const meaning = lexer.lookAt(1, () => takeName(lexer, locale));
  return (meaning?.hours ?? meaning?.meridiem) !== undefined;
}

function readFraction(lexer: Lexer, { time }: Findings, separator = ":"): void {
  // SQL Server and file names repeat the separator before the milliseconds.
  if (!lexer.joins(0, ".", ",") && !(lexer.joins(0, separator) && lexer.digits(1) === 3)) return;
  lexer.position++;
  time.nanosecond = +lexer.take().slice(0, 9).padEnd(9, "0");
}

/** Whether the number is joined to a date that lacks it, as the year in `17OCT22:14:30` is. */
function continuesDate(lexer: Lexer, found: Findings): boolean {
  const last = found.pieces[found.pieces.length - 1];
  if (!last || lexer.peek().followsSpace || hasWholeDate(found)) return false;
  return last.name
    ? !!last.name.months.length && /^[-/.]?$/.test(found.gap)
    : /^[-/.:]$/.test(found.gap);
}

const startsWithYear = ({ pieces }: Findings): boolean => pieces[0]?.digits.length >= 4;

/** Dots also stand in dates, amounts and versions, so something else must show a time. */
const isDottedClock: Rule = (lexer, found, { wantsTime }) => {
  if (!lexer.joins(1, ".") || lexer.digits(2) !== 2) return false;
  const length = lexer.joins(3, ".") ? 5 : 3;
  if (endsClockAt(lexer, length)) return true;
  if (!hasWholeDate(found)) {
    const isAlone = !found.pieces.length && lexer.digits(4) < 3 && lexer.sees(length, NO_DATE);
    return isAlone ? !!wantsTime : found.pieces.length > 1 && found.gap.includes("a");
  }
  if (startsWithYear(found)) return true;
  // "17.10.25 - 20.10.25" is two dates, and "01.12.20.15.30" a telephone number.
  const month = +lexer.peek(2).text;
  const mayBeDate = +lexer.peek().text > 0 && month > 0 && month <= 12;
  const isDateDotted = found.pieces.some(({ gap }) => gap.includes("."));
  if (mayBeDate && isDateDotted && /[-/]/.test(found.gap)) found.refusal = "it may be a range";
  return !found.refusal && (found.gap !== "." || found.pieces[2]?.digits.length === 4);
};

/** A file name cannot hold colons: `2025-10-17_15-04-05`. Without seconds, `15-17` is a range. */
function isFileNameClock(lexer: Lexer, found: Findings): boolean {
  const separator = lexer.peek(1).text;
  if (!lexer.joins(1, "-", "_") || lexer.digits() !== 2 || lexer.digits(2) !== 2) return false;
  const hasSeconds = lexer.joins(3, separator) && lexer.digits(4) === 2;
  return hasWholeDate(found) && (lexer.is(-1, "_", "T") || (hasSeconds && startsWithYear(found)));
}

/** `7:08`, `07:08:09.5`, and where they cannot be a date, `19.08` and `19-08-09`. */
const separatedClock: Rule = (lexer, found, hints) => {
  if (lexer.digits() > 2) return false;
  if (
    !lexer.joins(1, ":") &&
    !isDottedClock(lexer, found, hints) &&
    !isFileNameClock(lexer, found)
  ) {
    return false;
  }
  // XML Schema's "2024-05-06-05:00" is a date with an offset, and others mean a time by it.
  if (lexer.joins(-1, "-") && !lexer.joins(3, ":", ".", "-")) return false;

  const separator = lexer.peek(1).text;
  found.time.hour = +lexer.take();
  for (const field of ["minute", "second"] as const) {
    if (!lexer.joins(0, separator) || lexer.digits(1) > 2) return true;
    lexer.position++;
    found.time[field] = +lexer.take();
  }
  readFraction(lexer, found, separator);
  return true;
};

/** `19h08`, `19 Uhr`, `7時8分9秒`, `7 pm` and `7 o'clock`. */
const markedClock: Rule = (lexer, found, { wantsTime, wordsLocale }) => {
  const { time } = found;
  // In "Oct 17, 10-11am" the ten is no year.
  const hasYear = found.pieces.some(({ digits }) => digits.length > 3);
  if (lexer.digits() > 2 || (lexer.joins(-1, "-") && !hasYear)) return false;
  const isNoDay = hasWholeDate(found) || (wantsTime && lexer.position === 0);
  if (!endsClockAt(lexer, 1) && !(isNoDay && isBeforePeriod(lexer, wordsLocale))) return false;
  const isAlone = lexer.position === 0 && !wantsTime;
  if (isAlone && (isMarkAt(lexer, 1, HOUR_WORD) || isShortMeridiemAt(lexer, 1))) return false;
  time.hour = +lexer.take();
  if (!(lexer.match(HOUR_MARK) ?? lexer.match(HOUR_WORD))) return true;
  if (lexer.match(/[半반]/y)) time.minute = 30;
  for (const [field, mark] of [
    ["minute", MINUTE_MARK],
    ["second", SECOND_MARK],
  ] as const) {
    // Before a date, the number after a space may be its day.
    const isMarked = isMarkAt(lexer, 1, mark) && !lexer.is(1, "M");
    const isLast = wantsTime && lexer.peek(1).kind === "end";
    const isNext = hasWholeDate(found) || !lexer.peek().followsSpace || isMarked || isLast;
    if (!isNext || !lexer.digits() || lexer.digits() > 2 || time[field]) break;
    time[field] = +lexer.take();
    lexer.match(mark);
  }
  return true;
};

/** `0708`, `070809` or `708pm` after a date. */
const compactClock: Rule = (lexer, found, { wantsTime }) => {
  const isAlone = wantsTime && !found.pieces.length && lexer.sees(0, /\d+ ?(?:$|[ap]m$|hrs$|Z$)/iy);
  const isWhole =
    [4, 6].includes(lexer.digits()) || (lexer.digits() === 3 && lexer.sees(1, MERIDIEM));
  if (!(hasWholeDate(found) || isAlone) || !isWhole) return false;
  // After a date with separators, "2025" is as likely a stray year as 20:25.
  const isYearLike = /^(19|20)\d\d$/.test(lexer.peek().text) && found.pieces.length > 1;
  if (isYearLike && !lexer.is(-1, "T", "_") && lexer.peek(1).kind === "end") return false;
  // In "Oct 17 0900-1000" the first time was taken for the year.
  const last = found.pieces[found.pieces.length - 1];
  if (last?.digits.length === 4 && last.gap.includes(" ") && found.gap.includes("-")) return false;
  readCompactClock(lexer, found, lexer.take().padStart(4, "0"));
  return true;
};

export function readCompactClock(lexer: Lexer, found: Findings, digits: string): void {
  const [hour, minute, second] = (digits.match(/../g) as string[]).map(Number);
  Object.assign(found.time, { hour, minute, second });
  if (second !== undefined) readFraction(lexer, found);
  found.clockStyle = "compact";
}

export const clock: Rule = (lexer, found, hints) => {
  if (found.time.hour !== undefined || continuesDate(lexer, found)) return false;
  const followsT = lexer.is(-1, "T");
  if (![separatedClock, markedClock, compactClock].some((rule) => rule(lexer, found, hints))) {
    return false;
  }
  if (followsT) found.clockStyle = "iso";
  found.gap += "T";
  if (isShortMeridiemAt(lexer, 0)) {
    found.period ??= { months: [], weekdays: [], meridiem: +/p/i.test(lexer.take()) };
  }
  return true;
};

/** "noon", "12 noon" and "12:00 noon". In "May 12 noon" the twelve is the day. */
export const noon: Rule = (lexer, found) => {
  const { time } = found;
  const hasTwelve = lexer.is(0, "12") && (hasWholeDate(found) || lexer.position === 0);
  if ((time.hour ?? 12) !== 12 || !lexer.is(+hasTwelve, "NOON", "MIDNIGHT")) return false;
  if (hasTwelve) lexer.position++;
  time.hour = /noon/i.test(lexer.take()) ? 12 : 0;
  found.gap += "T";
  return true;
};

/** A unit after a time that is complete without it, as in "19:08 Uhr". */
export const hourMark: Rule = (lexer, { time, gap }) =>
  time.hour !== undefined &&
  gap.includes("T") &&
  !!(lexer.match(HOUR_MARK) ?? lexer.match(HOUR_WORD));

/** People stretch a part of the day by a few hours: "6 in the evening", "中午1点". */
const PERIOD_SLACK_HOURS = 3;

/** Turns the hour into one of 24, by the word for the half or the part of the day. */
export function settleHour({ time, period }: Findings): Invalid | undefined {
  const { hour } = time;
  // Arabic writes the same letter for PM and, after a year, for AD.
  if (!period || (hour === undefined && period.joins)) return undefined;
  if (hour === undefined) return new Invalid("unparsable", "it has AM or PM but no hour");
  if (period.meridiem !== undefined) {
    time.meridiem = period.meridiem;
    return settleCaptures(time, { calendar: undefined, has24HourClock: false });
  }
  const distanceTo = (candidate: number): number =>
    Math.min(...(period.hours as number[]).map((each) => Math.abs(each - candidate)));
  const [early, late] = hour > 12 ? [hour, hour] : [hour % 12, (hour % 12) + 12];
  time.hour = distanceTo(early) <= distanceTo(late) ? early : late;
  return distanceTo(time.hour) > PERIOD_SLACK_HOURS
    ? new Invalid("unparsable", `the hour ${hour} is not in that part of the day`)
    : undefined;
}
