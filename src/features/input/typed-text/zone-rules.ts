/** The rules for an offset or a zone in typed text. */

import { lazyPattern } from "../../../engine/core/unicode";
import { LETTERS } from "../../../engine/core/unicode-table";
import { offsetSecondsIn } from "../../../engine/core/offsets";
import { endsClockAt } from "./clock-rules";
import { hasWholeDate, type Findings, type Rule } from "./findings";
import type { Lexer } from "./lexer";
import { isKnownAbbreviation } from "./zone-labels";

const OFFSET =
  /[+-](?:(?:[01]\d|2[0-3])(?:[0-5]\d){1,2}|(?:[01]?\d|2[0-3])(?::[0-5]\d){0,2})(?![\d:./]|-\d)/y;
/** After a word for GMT, Danish writes "+5.30" and Amharic "+530". */
const LOCAL_OFFSET = /[+-](?:1?\d|0\d)\.?[0-5]\d(?![\d:.])/y;

/** An offset may be given twice, as in Go's "+0000 UTC". Returns false if the two differ. */
const setOffset = ({ time }: Findings, seconds: number): boolean =>
  (time.offsetSeconds ??= seconds) === seconds;

/** Reads what follows a word for GMT. Marathi puts that word in brackets, and Persian last. */
export function readAfterGMT(lexer: Lexer, found: Findings): boolean {
  const isOffsetFirst =
    !/[a-z]/i.test(lexer.peek(-1).text) && found.time.offsetSeconds !== undefined;
  lexer.match(/\](?=[+-])/y);
  if (!lexer.sees(0, /[+-]\d/y)) return isOffsetFirst || setOffset(found, 0);
  const text = lexer.match(OFFSET) ?? lexer.match(LOCAL_OFFSET)?.replace(/\.?(\d\d)$/, ":$1");
  return !!text && setOffset(found, offsetSecondsIn(text));
}

export const gmt: Rule = (lexer, found) =>
  lexer.match(/Z(?! ?[+-]\d)/iy)
    ? setOffset(found, -0)
    : !!lexer.match(/GMT|UTC?/iy) && readAfterGMT(lexer, found);

/**
 * Whether text such as "-10:00" may end a range. It may if it is written like the time before it.
 */
function mayEndRange(text: string, isSpaced: boolean, { time, clockStyle }: Findings): boolean {
  if (clockStyle === "iso" || time.zoneLabel || time.zoneName) return false;
  if (time.second !== undefined) return /^-\d\d?:?\d\d:?00$/.test(text) && text.length > 6;
  if (isSpaced) return /^-\d:/.test(text) || (text.length === 2 && time.minute === undefined);
  return !/^-\d{4}$/.test(text) || clockStyle === "compact";
}

/** The latest start of a day's shift, and the most hours that a shift is likely to last. */
const [LAST_DAY_HOUR, LONGEST_SHIFT] = [15, 14];

/**
 * Whether text such as "2025-10-17 09:00-05:00" must have an offset: as a range it would be too
 * long.
 */
function isTooLongForRange(wholeText: string): boolean {
  const match = /^\d{4}-\d\d-\d\d (\d\d):\d\d-(\d\d)(?::\d\d)?$/.exec(wholeText);
  if (!match) return false;
  const [start, end] = [+match[1], +match[2]];
  return end < start && start <= LAST_DAY_HOUR && end + 24 - start > LONGEST_SHIFT;
}

export const offset: Rule = (lexer, found) => {
  const { followsSpace } = lexer.peek();
  const isHyphen = lexer.is(0, "-");
  // A hyphen is a sign only after the time of day, and not among the parts of the date.
  const isSign =
    found.time.hour !== undefined && (hasWholeDate(found) || followsSpace || !found.pieces.length);
  if (isHyphen && !isSign) return false;
  const isSpaced = followsSpace || lexer.is(-1, "(");
  const text = lexer.match(OFFSET);
  if (!text) return false;
  // After a date alone, "+1" is as likely a day or a guest.
  if (text.length === 2 && found.time.hour === undefined) return false;
  const isOffset = !isHyphen || lexer.is(0, "[") || isTooLongForRange(lexer.text);
  if (!isOffset && (mayEndRange(text, isSpaced, found) || endsClockAt(lexer, 0))) {
    found.refusal = "it may be a range (write an offset as in GMT-05:00)";
    return false;
  }
  return setOffset(found, offsetSecondsIn(text));
};

const ZONE_NAME = /[a-z]{2,}(?:\/[a-z][a-z_-]*){1,2}(?:[+-]?\d\d?)?/iy;

export const zoneName: Rule = (lexer, found) => {
  if (found.time.zoneName || !(hasWholeDate(found) || found.time.hour !== undefined)) return false;
  return !!(found.time.zoneName = lexer.match(ZONE_NAME));
};

/** What JavaScript and mail put in parentheses after an offset, and Go's monotonic reading. */
export const remark: Rule = (lexer, { time }) =>
  time.offsetSeconds !== undefined &&
  time.hour !== undefined &&
  !!lexer.match(/\([^()]*\)|m=[+-][\d.]+$/y);

/** Before a sign it may be the locale's word for GMT, as "WAT" is in Yoruba. */
export const knownAbbreviation: Rule = (lexer, { time }) =>
  !lexer.joins(1, "+", "-") &&
  time.hour !== undefined &&
  !time.zoneLabel &&
  isKnownAbbreviation(lexer.peek().text) &&
  !!(time.zoneLabel = lexer.take());

const wordsPattern = /* @__PURE__ */ lazyPattern(
  () => `[${LETTERS}]+(?:[ '’-][${LETTERS}]+)*`,
  "y",
);

/**
 * Any other words after a time may name its zone. Before a time or beside an offset, only capitals
 * may.
 */
export const zoneLabel: Rule = (lexer, found) => {
  const { time } = found;
  if (time.zoneLabel) return false;
  found.isLabelFirst = time.hour === undefined;
  time.zoneLabel = lexer.match(/(?:[A-Z]{2,5}|ChST)(?! [A-Z]?[a-z]+\b(?![^ -~]))/y);
  if (time.hour !== undefined && time.offsetSeconds === undefined && !time.zoneName) {
    time.zoneLabel ??= lexer.match(wordsPattern());
  }
  return !!time.zoneLabel;
};
