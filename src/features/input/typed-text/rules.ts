/** The rules for a date in typed text, and the order in which all rules are tried. */

import { clock, hourMark, noon } from "./clock-rules";
import { hasWholeDate, type DateNumber, type Rule } from "./findings";
import { takeName } from "./vocabulary";
import { knownAbbreviation, offset, remark, zoneLabel, zoneName } from "./zone-rules";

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

const era: Rule = (lexer, found) =>
  !!lexer.match(/B\.?C\.?E?\b/iy) && (found.isBeforeChrist = true);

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
