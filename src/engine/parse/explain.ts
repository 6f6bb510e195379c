import { memoize } from "../core/cache";
import { MAX_TEXT_LENGTH, TOO_LONG } from "../core/limits";
import { FixedOffsetZone } from "../zone/fixed-offset-zone";
import type { Zone } from "../zone/zone";
import { matchReaders, type FormatParser } from "./format-parser";
import { settleCaptures } from "./from-format";
import type { Captures } from "./readers";
import { emptyParsed } from "./parsed";
import { zoneInText } from "./resolve";
import { ZONE_CLASSES } from "../zone/normalize";
import { ALL_FIELDS } from "../calendar/fields";

/** How a format read some text, for debugging. */
export interface ExplainedFormat {
  /** The text. */
  input: string;
  /** The format's tokens, with macros spelled out. */
  tokens: { literal: boolean; val: string }[];
  /** A regular expression that takes the same text. Parsing itself does not run it. */
  regex?: RegExp | undefined;
  /** The whole text and then the text of each token, or `null` if the text does not fit. */
  rawMatches?: RegExpMatchArray | null | undefined;
  /** The value of each token, by its letter. */
  matches?: Record<string, number> | undefined;
  /** The fields that were found. */
  result?: Record<string, number> | null | undefined;
  /** The zone that the text names. */
  zone?: Zone | null | undefined;
  /** The offset in the text, in minutes. */
  specificOffset?: number | undefined;
  /** Why the text could not be read. */
  invalidReason?: string | undefined;
}

const regexOf = /* @__PURE__ */ memoize(
  256,
  ({ readers }: FormatParser) =>
    new RegExp(`^${readers.map(({ source }) => `(${source})`).join("")}$`, "i"),
);

function zoneOf(zoneName: string | undefined, offsetMinutes: number | undefined): Zone | null {
  if (zoneName) return zoneInText(zoneName, ZONE_CLASSES);
  return offsetMinutes === undefined ? null : FixedOffsetZone.instance(offsetMinutes);
}

export function explainFormat(input: string, parser: FormatParser): ExplainedFormat {
  const { readers, tokens } = parser;
  if (input.length > MAX_TEXT_LENGTH) return { input, tokens: [], invalidReason: TOO_LONG };
  const captures: Captures = emptyParsed();
  const ends = matchReaders(readers, input, captures);
  const isMatch = typeof ends !== "string";
  const found = isMatch ? captures : {};
  settleCaptures(found, parser);
  const { offsetSeconds, zoneName, nanosecond } = found;
  if (nanosecond !== undefined) found.millisecond = Math.floor(nanosecond / 1e6);
  const specificOffset = offsetSeconds === undefined ? undefined : offsetSeconds / 60;

  const matches: Record<string, number> = {};
  readers.forEach(({ field }, index) => {
    const value = field === "offsetSeconds" ? specificOffset : field && found[field];
    if (value !== undefined) matches[tokens[index].val[0]] = value as number;
  });
  const result: Record<string, number> = {};
  for (const field of ALL_FIELDS) {
    if (found[field] !== undefined) result[field] = found[field];
  }
  const shares = isMatch && ends.map((end, index) => input.slice(ends[index - 1], end));
  return {
    input,
    tokens: tokens.map(({ literal, val }) => ({ literal, val })),
    regex: regexOf(parser),
    rawMatches: shares
      ? Object.assign([input, ...shares] as RegExpMatchArray, { index: 0, input })
      : null,
    matches,
    result,
    zone: zoneOf(zoneName, specificOffset),
    specificOffset,
  };
}
