/** Tokens that are offsets. */

import { offsetPattern, offsetSecondsIn, offsetSyntax } from "../../../engine/core/offsets";
import { MINUTE_MS } from "../../../engine/core/units";
import { patternReader, type Reader } from "../../../engine/parse/readers";
import {
  formatExactOffset,
  formatOffset,
  type ZoneOffsetFormat,
} from "../../../engine/zone/offset-text";
import type { ZonedTime } from "../../../engine/zone/zoned-time";
import type { TokenMeaning } from "./meaning";

export type OffsetWriter = (time: ZonedTime) => string;

/** A regular expression for the numeric offsets that every dialect reads. */
export const SIGNED_OFFSET = /* @__PURE__ */ offsetPattern(
  /* @__PURE__ */ offsetSyntax({ oneDigitHours: "apart" }),
);

/** Reads text that ends in a `SIGNED_OFFSET`, or that is a word for UTC. */
export function wordOrOffsetReader(source: string, example: string): Reader {
  return patternReader(`an offset such as ${example}`, source, "offsetSeconds", offsetSecondsIn);
}

export const anyOffsetReader = (): Reader =>
  wordOrOffsetReader(`Z|${SIGNED_OFFSET}`, "+05:30 or Z");

/** An offset in whole minutes. The engine moves the wall time to match an old one with seconds. */
export function offset(write: OffsetWriter, reader = anyOffsetReader): TokenMeaning {
  return { like: "ZZ", writer: () => write, reader };
}

/** An offset that has room for seconds. Like a zone's name, it leaves the wall time as it is. */
export function exactOffset(write: OffsetWriter, reader = anyOffsetReader): TokenMeaning {
  return { like: "z", writer: () => write, reader };
}

export const offsetAs = (time: ZonedTime, style: ZoneOffsetFormat): string =>
  formatOffset(time.offsetMs / MINUTE_MS, style);

export const exactOffsetAs = (time: ZonedTime, style: ZoneOffsetFormat): string =>
  formatExactOffset(time.offsetMs / MINUTE_MS, style);

/** Writes `Z` in place of a zero offset. */
export const orZ =
  (write: OffsetWriter): OffsetWriter =>
  (time) =>
    time.offsetMs ? write(time) : "Z";
