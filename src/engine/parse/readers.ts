/** The building blocks that formats are read with. */

import { quote } from "../core/errors";
import { offsetPattern, readOffset, type OffsetSyntax } from "../core/offsets";
import { capitalsIn } from "../intl/capitals";
import { nativeDigitsOf, toASCIIDigits } from "../locale/digits";
import type { Locale } from "../locale/locale";
import type { Parsed } from "./parsed";

/** What the tokens of a format found. */
export interface Captures extends Parsed {
  /** 0 before noon, and 1 after. */
  meridiem?: number;
  /** 0 before year 1, and 1 after. */
  era?: number;
  epochMs?: number;
  localWeekYear?: number;
  localWeekNumber?: number;
  /** A zone's name for its offset, such as "EDT". */
  zoneLabel?: string;
}

export type CaptureName = Exclude<keyof Captures, "extras" | "inLocalWeeks">;

/** Reads one token. */
export interface Reader {
  /** What it reads, in words for an explanation. */
  readonly expected: string;
  /** The same as a regular expression. */
  readonly source: string;
  readonly field: CaptureName | undefined;
  /** Reads the longest match from `start` that ends by `limit`. Returns its end, or -1. */
  read(text: string, start: number, limit: number, captures: Captures): number;
}

/** The fields whose own names would mislead in an explanation. */
const FIELD_WORDS: Record<string, string | undefined> = {
  ordinal: "day of the year",
  nanosecond: "fraction of the second",
  meridiem: "half of the day",
  weekYear: "week year",
  weekNumber: "week",
  localWeekYear: "local week year",
  localWeekNumber: "local week",
};

/** What an explanation calls a field. */
export const wordsFor = (field: string): string => FIELD_WORDS[field] ?? field;

export function patternReader(
  expected: string,
  source: string,
  field?: CaptureName,
  valueOf: (text: string) => number | string | undefined = String,
): Reader {
  const pattern = new RegExp(source, "iy");
  const read: Reader["read"] = (text, start, limit, captures) => {
    pattern.lastIndex = start;
    if (!pattern.test(text.slice(0, limit))) return -1;
    const end = pattern.lastIndex;
    if (field) (captures[field] as unknown) = valueOf(text.slice(start, end));
    return end;
  };
  return { expected, source, field, read };
}

/** The kinds of space that `Intl` and word processors put in place of one another. */
const SPACES = /[ \xa0\u2009\u202f]/g;

export function escapeText(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(SPACES, SPACES.source);
}

export function literalReader(literal: string): Reader {
  const loose = patternReader(quote(literal), escapeText(literal));
  if (literal.length !== 1) return loose;
  const code = literal.charCodeAt(0);
  const read: Reader["read"] = (text, start, limit, captures) =>
    start < limit && text.charCodeAt(start) === code
      ? start + 1
      : loose.read(text, start, limit, captures);
  return { ...loose, read };
}

/** Reads a numeric offset. `example` is for the explanation. */
export function offsetReader(syntax: OffsetSyntax, example: string): Reader {
  const read: Reader["read"] = (text, start, limit, captures) => {
    const cursor = { text, position: start };
    const seconds = readOffset(cursor, syntax, limit);
    if (seconds === undefined) return -1;
    // Only in ISO text does "-00:00" differ from "+00:00".
    captures.offsetSeconds = seconds + 0;
    return cursor.position;
  };
  const expected = `an offset such as ${example}`;
  return { expected, source: offsetPattern(syntax), field: "offsetSeconds", read };
}

/** A locale's digits as a pattern. ASCII ones count too, unless a numbering system was chosen. */
export function digitPattern(locale: Locale): string {
  const digits = nativeDigitsOf(locale);
  return digits ? `(?:${digits.join("|")}${locale.numberingSystem ? "" : "|\\d"})` : "\\d";
}

export function numberReader(
  locale: Locale,
  field: CaptureName,
  min: number,
  max: number,
  convert?: (value: number, digitCount: number) => number,
): Reader {
  const count = min < max ? `${min} to ${max}` : min;
  const expected = `${count} ${max > 1 ? "digits" : "digit"} for the ${wordsFor(field)}`;
  const source = `${digitPattern(locale)}{${min < max ? `${min},${max}` : min}}`;
  const digits = nativeDigitsOf(locale);
  if (digits) {
    return patternReader(expected, source, field, (text) => {
      const ascii = toASCIIDigits(text, digits);
      return convert?.(+ascii, ascii.length) ?? +ascii;
    });
  }

  const read: Reader["read"] = (text, start, limit, captures) => {
    const last = Math.min(limit, start + max);
    let value = 0;
    let end = start;
    for (; end < last; end++) {
      const digit = text.charCodeAt(end) - 48;
      if (digit >>> 0 > 9) break;
      value = value * 10 + digit;
    }
    if (end - start < min) return -1;
    (captures[field] as number) = convert ? convert(value, end - start) : value;
    return end;
  };
  return { expected, source, field, read };
}

/** Reads one of some names, in any letter case (the locale's too), with or without full stops. */
export function nameReader(
  field: CaptureName,
  given: [name: string, value: number][],
  locale?: Locale,
): Reader {
  const names = given.flatMap(([name, value]) =>
    [name, name.toUpperCase(), capitalsIn(locale?.locale ?? "en", name)].map(
      (form) => [form, value] as const,
    ),
  );
  const keyOf = (name: string): string => name.replace(/[.\s]/g, "").toUpperCase();
  // Where two values share a name, the first keeps it.
  const values = new Map(names.map(([name, value]) => [keyOf(name), value] as const).reverse());
  const source = [...new Set(names.map(([name]) => name))]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((name) => escapeText(name).replace(/\./g, ".?"))
    .join("|");
  const expected = `the ${wordsFor(field)}, such as ${quote(names[0][0])}`;
  return patternReader(expected, source, field, (text) => values.get(keyOf(text)));
}
