/** The rules for an offset or a zone in typed text. */

import { unicodePattern } from "../../../engine/core/unicode";
import { offsetSecondsIn } from "../../../engine/zone/offset-text";
import { hasWholeDate, type Rule } from "./findings";
import { isKnownAbbreviation } from "./zone-labels";

const OFFSET =
  /(?:(?:GMT|UTC?) ?)?[+-](?:(?:[01]\d|2[0-3])(?:[0-5]\d){1,2}|(?:[01]?\d|2[0-3])(?::[0-5]\d){0,2})(?![\d:.])/iy;
const UTC_NAME = /(?:GMT|UTC?|Z)(?! ?[+-]\d)/iy;

export const offset: Rule = (lexer, found) => {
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

export const zoneName: Rule = (lexer, found) => {
  if (found.time.zoneName || !(hasWholeDate(found) || found.time.hour !== undefined)) return false;
  return !!(found.time.zoneName = lexer.match(ZONE_NAME));
};

/** What JavaScript and mail put in parentheses after an offset, and Go's monotonic reading. */
export const remark: Rule = (lexer, { time }) =>
  time.offsetSeconds !== undefined && !!lexer.match(/\([^()]*\)|m=[+-][\d.]+$/y);

export const knownAbbreviation: Rule = (lexer, { time }) =>
  time.hour !== undefined &&
  !time.zoneLabel &&
  isKnownAbbreviation(lexer.peek().text) &&
  !!(time.zoneLabel = lexer.take());

/** Other words after a time may name its zone. Beside an offset, only an abbreviation may stand. */
export const zoneLabel: Rule = (lexer, { time }) => {
  if (time.hour === undefined || time.zoneLabel) return false;
  const isSettled = time.offsetSeconds !== undefined || time.zoneName;
  return !!(time.zoneLabel = lexer.match(
    isSettled ? /[A-Z]{2,5}/y : unicodePattern("[\\p{L}\\p{M}]+(?:[ '’-][\\p{L}\\p{M}]+)*", "uy"),
  ));
};
