/**
 * The shortcut for the timestamps that programs write. It takes nothing that `parseISO` refuses.
 */

import { emptyParsed, type Parsed } from "./parsed";
import { COLON, DASH, DOT, PLUS, twoDigitsAt, UPPER_T, UPPER_Z } from "./scanner";

/** Reads `Z` or `+05:30` at the very end, in seconds. */
function readFinalOffset(text: string, index: number): number | undefined {
  const sign = text.charCodeAt(index);
  if (sign === UPPER_Z && text.length === index + 1) return -0;
  if (text.length !== index + 6 || text.charCodeAt(index + 3) !== COLON) return undefined;
  const hours = twoDigitsAt(text, index + 1);
  const minutes = twoDigitsAt(text, index + 4);
  if (hours >>> 0 > 23 || minutes >>> 0 > 59 || (sign !== PLUS && sign !== DASH)) return undefined;
  return (sign === PLUS ? 60 : -60) * (hours * 60 + minutes);
}

/** Reads `2024-05-06T07:08:09`, any milliseconds and an offset, from their fixed places. */
export function parseTimestamp(text: string): Parsed | undefined {
  const hasShape =
    text.length >= 20 &&
    text.charCodeAt(4) === DASH &&
    text.charCodeAt(7) === DASH &&
    text.charCodeAt(10) === UPPER_T &&
    text.charCodeAt(13) === COLON &&
    text.charCodeAt(16) === COLON;
  if (!hasShape) return undefined;
  const hasFraction = text.length > 23 && text.charCodeAt(19) === DOT;
  const century = twoDigitsAt(text, 0);
  const year = twoDigitsAt(text, 2);
  const month = twoDigitsAt(text, 5);
  const day = twoDigitsAt(text, 8);
  const hour = twoDigitsAt(text, 11);
  const minute = twoDigitsAt(text, 14);
  const second = twoDigitsAt(text, 17);
  // The three digits of the fraction are read as two overlapping pairs.
  const highMs = hasFraction ? twoDigitsAt(text, 20) : 0;
  const lowMs = hasFraction ? twoDigitsAt(text, 21) : 0;
  const offsetSeconds = readFinalOffset(text, hasFraction ? 23 : 19);
  const lacksDigit = (century | year | month | day | hour | minute | second | highMs | lowMs) < 0;
  if (lacksDigit || offsetSeconds === undefined) return undefined;

  const parsed = emptyParsed();
  parsed.year = century * 100 + year;
  parsed.month = month;
  parsed.day = day;
  parsed.hour = hour;
  parsed.minute = minute;
  parsed.second = second;
  parsed.millisecond = highMs * 10 + (lowMs % 10);
  parsed.offsetSeconds = offsetSeconds;
  return parsed;
}
