/** Tokens that are offsets. */

import { MINUTE_MS } from "../../../engine/core/units";
import type { Reader } from "../../../engine/parse/readers";
import { offsetReader } from "../../../engine/parse/token-readers";
import {
  formatExactOffset,
  formatOffset,
  type ZoneOffsetFormat,
} from "../../../engine/zone/offset-text";
import type { ZonedTime } from "../../../engine/zone/zoned-time";
import type { Meaning } from "./meaning";

export type OffsetWriter = (time: ZonedTime) => string;

export const SIGNED_OFFSET = "[+-](?:(?:[01]\\d|2[0-3])(?::?[0-5]\\d){0,2}|\\d(?::[0-5]\\d)?)";

export const anyOffsetReader = (): Reader => offsetReader(`Z|${SIGNED_OFFSET}`);

/** An offset in whole minutes. The engine moves the wall time to match an old one with seconds. */
export function offset(write: OffsetWriter, reader = anyOffsetReader): Meaning {
  return { like: "ZZ", writer: () => write, reader };
}

/** An offset that has room for seconds. Like a zone's name, it leaves the wall time as it is. */
export function exactOffset(write: OffsetWriter, reader = anyOffsetReader): Meaning {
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
