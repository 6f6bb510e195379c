/** From a wall time to an instant, through gaps (skipped times) and folds (repeated times). */

import { excerpt, oneOf } from "../core/errors";
import { Invalid } from "../core/invalid";
import { DAY_MS } from "../core/units";
import { describeOffset } from "./offset-text";
import { bisect } from "./resolver";
import type { Zone } from "./zone";
import { checkedTime, offsetMsAt, wallMsOf, zonedTime, type ZonedTime } from "./zoned-time";

/**
 * What to do with a wall time that a zone skips or repeats.
 *
 * - `"compatible"`: a skipped time moves forward by the length of the gap. A repeated time takes
 *   the earlier instant, unless the value it is derived from has the offset of the later one.
 * - `"earlier"`, `"later"`: the earlier or the later of the two readings.
 * - `"reject"`: an invalid value, with the reason `"nonexistent time"` or `"ambiguous time"`.
 */
export type Disambiguation = "compatible" | "earlier" | "later" | "reject";

/** The option of every call that turns a wall time into an instant. */
export interface DisambiguationOptions {
  /** What to do with a skipped or repeated wall time. The default is `"compatible"`. */
  disambiguation?: Disambiguation | undefined;
}

const DISAMBIGUATIONS: Disambiguation[] = ["compatible", "earlier", "later", "reject"];

/** The same millisecond on the clocks of a valid zone. */
export function seenIn(zone: Zone, time: ZonedTime): ZonedTime {
  return zone === time.wallZone ? time : zonedTime(time.epochMs, zone);
}

/** The instant at which a zone's clocks show `wallMs`. */
export function resolveWallTime(
  wallMs: number,
  zone: Zone,
  subMsNanos = 0,
  disambiguation?: Disambiguation,
  preferredOffsetMs?: number,
): ZonedTime | Invalid {
  if (disambiguation !== undefined) oneOf("disambiguation", disambiguation, DISAMBIGUATIONS);
  // No offset reaches a day, so any transition that matters lies between these two.
  const before = offsetMsAt(zone, wallMs - DAY_MS);
  const after = offsetMsAt(zone, wallMs + DAY_MS);
  if (before === after) return checkedTime(wallMs - before, zone, subMsNanos, before);
  if (Number.isNaN(before - after)) return checkedTime(wallMs, zone, subMsNanos, NaN);

  let offsetMs = before;
  const fitsBefore = offsetMsAt(zone, wallMs - before) === before;
  const fitsAfter = offsetMsAt(zone, wallMs - after) === after;
  if (fitsBefore !== fitsAfter) offsetMs = fitsBefore ? before : after;
  else if (disambiguation === "earlier") offsetMs = Math.max(before, after);
  else if (disambiguation === "later") offsetMs = Math.min(before, after);
  else if (disambiguation === "reject") return reject(wallMs, zone, before, after);
  else if (fitsBefore && preferredOffsetMs === after) offsetMs = after;
  return checkedTime(wallMs - offsetMs, zone, subMsNanos);
}

function reject(wallMs: number, zone: Zone, before: number, after: number): Invalid {
  const isFold = before > after;
  const wall = new Date(wallMs).toJSON().replace(/(\.000)?Z/, "");
  const fault = `${isFold ? "occurs twice" : "is skipped"} in ${excerpt(String(zone.name))}`;
  const change = `the offset goes from ${describeOffset(before)} to ${describeOffset(after)}`;
  return new Invalid(
    isFold ? "ambiguous time" : "nonexistent time",
    `${wall} ${fault}, where ${change}; choose with disambiguation "earlier" or "later"`,
  );
}

/** The first instant at which a zone's clocks show `wallMs` or have jumped past it. */
export function firstInstantFrom(wallMs: number, zone: Zone): ZonedTime | Invalid {
  const time = resolveWallTime(wallMs, zone);
  if (time instanceof Invalid || wallMsOf(time) === wallMs) return time;
  // The gap may have opened before this wall time, as on Toronto's 23:30 to 00:30 in 1919.
  const gapEnd = bisect((ms) => offsetMsAt(zone, ms), wallMs - time.offsetMs - 1, time.epochMs, 1);
  return checkedTime(gapEnd, zone);
}

/** Whether the offset changes within about a day of this time. */
export function isNearTransition(time: ZonedTime): boolean {
  const wallMs = wallMsOf(time);
  return offsetMsAt(time.wallZone, wallMs - DAY_MS) !== offsetMsAt(time.wallZone, wallMs + DAY_MS);
}
