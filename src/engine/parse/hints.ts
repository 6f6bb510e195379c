/**
 * Names another call that reads text which one call has refused. It never names one that would fail
 * too.
 */

import { MONTH_ABBREVIATIONS, MONTH_NAMES } from "../calendar/english";
import { daysInMonth } from "../calendar/gregorian";
import { Invalid } from "../core/invalid";
import { globalDefaults } from "../locale/defaults";
import { UTC } from "../zone/fixed-offset-zone";
import { parseHTTP } from "./http";
import { parseISO } from "./iso";
import type { Parsed } from "./parsed";
import { resolveParsed } from "./resolve";
import { parseRFC2822 } from "./rfc2822";
import { parseSQL } from "./sql";

/** No date in a standard format is longer, unless it has comments. */
const LONGEST_HINTED = 100;

/** A quick look at the start of the text saves running parsers that cannot fit. */
const STANDARD_FORMATS: [call: string, start: RegExp, parse: (text: string) => Parsed | Invalid][] =
  [
    ["fromISO", /^\d{4}-?(\d\d-?\d\d|W\d\d)/, parseISO],
    ["fromSQL", /^\d{4}-\d\d-\d\d /, parseSQL],
    ["fromRFC2822", /^([a-z]{3}, )?\d\d? [a-z]/i, parseRFC2822],
    ["fromHTTP", /^[a-z]{3,9},? \w.* \d\d:/i, (text) => parseHTTP(text, globalDefaults)],
  ];

function standardCallFor(text: string): string | undefined {
  return STANDARD_FORMATS.find(([, start, parse]) => {
    const parsed = start.test(text) && parse(text);
    if (!parsed || parsed instanceof Invalid) return false;
    return !(resolveParsed(parsed, { zone: UTC }, globalDefaults) instanceof Invalid);
  })?.[0];
}

/** `7:08`, `19:08:09` or `7:08 pm`, at the end of the text. */
const TYPED_TIME =
  /(?:^|,? )(?:(?:[01]?\d|2[0-3])(?::[0-5]\d){1,2}|(?:0?[1-9]|1[0-2])(?::[0-5]\d){0,2} ?[ap]m)$/i;

/** The most common dates that `toDateTime` reads, with the order of their three groups. */
const TYPED_DATES: [pattern: RegExp, order: string][] = [
  [/^(\d\d?) ([a-z]+) (\d{4})$/i, "DMY"],
  [/^([a-z]+) (\d\d?),? (\d{4})$/i, "MDY"],
  [/^(\d{4})[-/](\d\d?)[-/](\d\d?)$/, "YMD"],
  [/^(\d\d?)[./](\d\d?)[./](\d{4})$/, "DMY"],
  [/^(\d\d?)[./](\d\d?)[./](\d{4})$/, "MDY"],
];

function monthNumber(text: string): number {
  const isText = (name: string): boolean => name.toLowerCase() === text.toLowerCase();
  return (
    +text || Math.max(MONTH_NAMES.findIndex(isText), MONTH_ABBREVIATIONS.findIndex(isText)) + 1
  );
}

/**
 * How many dates the text can be as people type them. The engine cannot call the reader of typed
 * text, which is a feature, so it knows only a few of that reader's shapes.
 */
function countTypedDates(text: string): number {
  const hasYear = /\d{4}/.test(text);
  if (!hasYear) return 0;
  const date = text.replace(TYPED_TIME, "");
  const hasMixedSeparators = new Set(date.match(/[-./]/g)).size > 1;
  if (hasMixedSeparators) return 0;
  const days = new Set<string>();
  for (const [pattern, order] of TYPED_DATES) {
    const groups = pattern.exec(date)?.slice(1);
    if (!groups) continue;
    const year = +groups[order.indexOf("Y")];
    const month = monthNumber(groups[order.indexOf("M")]);
    const day = +groups[order.indexOf("D")];
    const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
    if (exists && year >= 1000 && year <= 2999) days.add(`${month}-${day}`);
  }
  return days.size;
}

const isTypedTime = (text: string): boolean => /^\d/.test(text) && text.search(TYPED_TIME) === 0;

function typedDateHint(text: string, call: string): string | undefined {
  const count = countTypedDates(text);
  if (count > 1) return `${call} reads it if you give option order`;
  return count ? `try ${call}` : undefined;
}

const HINT_FINDERS = {
  DateTime(text: string): string | undefined {
    const call = standardCallFor(text) ?? (isTypedTime(text) && "toDateTime");
    return call ? `try ${call}` : typedDateHint(text, "toDateTime");
  },
  DateOnly(text: string): string | undefined {
    const isTimestamp = /^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(text) && standardCallFor(text);
    return isTimestamp ? "try toDateOnly" : typedDateHint(text, "toDateOnly");
  },
  TimeOnly: (text: string): string | undefined =>
    isTypedTime(text) ? "try toTimeOnly" : undefined,
};

/**
 * Adds a hint to a parser's failure, if another call is known to read the text as that kind of
 * value.
 */
export function withHint(
  failure: Invalid,
  text: unknown,
  kind: keyof typeof HINT_FINDERS = "DateTime",
): Invalid {
  const isShortText = typeof text === "string" && text.length <= LONGEST_HINTED;
  const hint = isShortText && HINT_FINDERS[kind](text);
  return hint ? new Invalid(failure.reason, `${failure.explanation}; ${hint}`) : failure;
}
