/** The shortcut for the timestamps that programs write. It takes nothing that `parseISO` refuses. */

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
  const parsed = emptyParsed();
  const century = twoDigitsAt(text, 0);
  const year = twoDigitsAt(text, 2);
  // The two pairs of the three digits overlap.
  const highMs = hasFraction ? twoDigitsAt(text, 20) : 0;
  const lowMs = hasFraction ? twoDigitsAt(text, 21) : 0;
  parsed.year = century * 100 + year;
  parsed.month = twoDigitsAt(text, 5);
  parsed.day = twoDigitsAt(text, 8);
  parsed.hour = twoDigitsAt(text, 11);
  parsed.minute = twoDigitsAt(text, 14);
  parsed.second = twoDigitsAt(text, 17);
  parsed.millisecond = highMs * 10 + (lowMs % 10);
  parsed.offsetSeconds = readFinalOffset(text, hasFraction ? 23 : 19);

  const date = century | year | parsed.month | parsed.day;
  const clock = parsed.hour | parsed.minute | parsed.second | highMs | lowMs;
  const lacksDigit = (date | clock) < 0;
  return lacksDigit || parsed.offsetSeconds === undefined ? undefined : parsed;
}
