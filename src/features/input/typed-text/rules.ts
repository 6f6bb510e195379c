/** The rules for a date in typed text, and the order in which all rules are tried. */

import { quote } from "../../../engine/core/errors";
import { Invalid } from "../../../engine/core/invalid";
import { emptyParsed } from "../../../engine/parse/parsed";
import { clock, endsClockAt, hourMark, noon, readCompactClock } from "./clock-rules";
import { skipFiller } from "./fillers";
import {
  addPiece,
  hasWholeDate,
  type Findings,
  type Hints,
  type DatePiece,
  type Rule,
} from "./findings";
import { Lexer } from "./lexer";
import type { Era } from "./meaning";
import { takeName } from "./vocabulary";
import {
  gmt,
  knownAbbreviation,
  offset,
  readAfterGMT,
  remark,
  zoneLabel,
  zoneName,
} from "./zone-rules";

const ORDINAL = /st|nd|rd|th|er|re|ste|de(?= [^\d]+\d)|e|\.?o|°|-го|-е|-й|:[ae]/iy;

function takeMark(lexer: Lexer, digits: string): DatePiece["mark"] {
  if (lexer.match(/[年년]/y)) return "Y";
  if (lexer.match(/[月월]|-р сар(?:ын)?/y)) return "M";
  if (lexer.match(/[日일号號]/y)) return "D";
  return digits.length < 3 && !lexer.peek().followsSpace && lexer.match(ORDINAL) ? "D" : undefined;
}

const dateNumber: Rule = (lexer, found) => {
  if (hasWholeDate(found)) return false;
  const isElided = lexer.digits() === 2 && /['’]$/.test(found.gap) && !lexer.is(1, "'", "’");
  if (isElided) found.gap = found.gap.slice(0, -1);
  const digits = lexer.take();
  addPiece(found, { digits, mark: takeMark(lexer, digits) ?? (isElided ? "Y" : undefined) });
  return true;
};

/** `20240506070809`. */
const timestamp: Rule = (lexer, found) => {
  if (found.pieces.length || found.time.hour !== undefined) return false;
  if (![12, 14].includes(lexer.digits())) return false;
  if (lexer.sees(0, /\d\d(?:0[1-9]|1[0-2])\d{8}Z/iy)) {
    found.refusal = "its year could have two digits, as in a certificate, or four";
    return false;
  }
  const digits = lexer.take();
  addPiece(found, { digits: digits.slice(0, 8) });
  readCompactClock(lexer, found, digits.slice(8));
  found.gap += "T";
  return true;
};

/** An era shows which number is the year: the one after it, or else the one before. */
function readEra(lexer: Lexer, found: Findings, era: Era): boolean {
  if (found.era) return false;
  found.era = era;
  lexer.match(/\./y);
  const last = found.pieces[found.pieces.length - 1];
  if (found.pieces.some(({ digits }) => digits.length > 2)) return true;
  if (hasWholeDate(found) || (last?.digits && !lexer.digits())) {
    last.mark ??= "Y";
  } else if (lexer.match(/元年/y)) {
    addPiece(found, { digits: "1", mark: "Y" });
  } else if (lexer.digits()) {
    addPiece(found, { digits: lexer.take(), mark: "Y" });
    lexer.match(/[年년]/y);
  }
  return true;
}

/** A weekday, a month, a day and a year. */
const MOST_PIECES = 4;

const word: Rule = (lexer, found, { wordsLocale }) => {
  const meaning = takeName(lexer, wordsLocale);
  if (!meaning) return false;
  // Before a date, German "am" is "on".
  const isPreposition =
    lexer.is(-1, "AM") &&
    found.time.hour === undefined &&
    !found.pieces.some(({ digits }) => digits) &&
    !lexer.joins(1, ":") &&
    !endsClockAt(lexer, 1);
  const isName = meaning.months.length + meaning.weekdays.length > 0;
  if (isPreposition) return true;
  if (meaning.meridiem !== undefined || (meaning.hours && !isName)) {
    if (found.period && !found.period.joins) return false;
    found.period = meaning;
  } else if (isName) {
    if (found.pieces.length > MOST_PIECES) return false;
    addPiece(found, { digits: "", name: meaning });
  } else if (meaning.era) return readEra(lexer, found, meaning.era);
  else if (meaning.isGMT) return readAfterGMT(lexer, found);
  else return skipFiller(lexer, found, meaning);
  return true;
};

const separator: Rule = (lexer, found) => {
  // The sign of a year, or of an offset that was refused, must not pass as a hyphen.
  const startsNumber = lexer.is(0, "-") && lexer.digits(1) > 0 && !lexer.peek(1).followsSpace;
  const isAfterAll = found.time.hour !== undefined && hasWholeDate(found);
  if (startsNumber && (isAfterAll || lexer.position === 0 || lexer.peek().followsSpace))
    return false;
  if (!lexer.is(0, ...",./-:_@()[]'’;|")) return false;
  const symbol = lexer.take();
  found.gap += symbol === "@" ? "a" : symbol;
  return true;
};

/** No date has more characters between two pieces. The limit keeps reading time linear. */
const LONGEST_GAP = 60;

/** The rules for each kind of lexeme, in the order they are tried. */
const RULES: Record<"number" | "word" | "symbol", Rule[]> = {
  number: [noon, clock, timestamp, dateNumber],
  word: [zoneName, gmt, remark, noon, knownAbbreviation, hourMark, word, zoneLabel],
  symbol: [offset, remark, separator],
};

/** Sorts cleaned text into a time, a zone and the pieces of a date. */
export function applyRules(text: string, hints: Hints): Findings | Invalid {
  const lexer = new Lexer(text);
  const found: Findings = { time: emptyParsed(), pieces: [], gap: "" };
  const applies = (rule: Rule): boolean => {
    const start = lexer.position;
    if (!found.refusal && rule(lexer, found, hints)) return true;
    lexer.position = start;
    return false;
  };
  for (let next; (next = lexer.peek()).kind !== "end";) {
    if (next.followsSpace) found.gap += " ";
    if (found.gap.length < LONGEST_GAP && RULES[next.kind].some(applies)) continue;
    const isRange =
      found.pieces.length > 0 && /- ?\d/.test(text.slice(next.index - 2, next.index + 2));
    const mayBeForeign = next.kind === "word" && !hints.locale && /\d{4}/.test(text);
    const guess = isRange
      ? "it may be a range"
      : mayBeForeign && "another language may need option locale";
    const cause = found.refusal ?? guess;
    const rest = `${quote(text.slice(next.index))} is not understood`;
    return new Invalid("unparsable", cause ? `${rest}: ${cause}` : rest);
  }
  return found;
}
