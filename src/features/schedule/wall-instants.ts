/** From wall times to instants, as bare numbers. */

import { Invalid } from "../../engine/core/invalid";
import { DAY_MS } from "../../engine/core/units";
import { firstInstantFrom, resolveWallTime } from "../../engine/zone/wall-time";
import type { Zone } from "../../engine/zone/zone";
import type { ZonedTime } from "../../engine/zone/zoned-time";

/** The instant of a wall time: forward over a gap, and the first of a fold. */
export function instantOf(wallMs: number, zone: Zone): number {
  return epochMsOf(resolveWallTime(wallMs, zone), wallMs);
}

/** The first instant of a day. */
export function startOfDay(epochDay: number, zone: Zone): number {
  return epochMsOf(firstInstantFrom(epochDay * DAY_MS, zone), epochDay * DAY_MS);
}

/** At the very ends of the range of `Date`, where no value can be made, the wall time will do. */
function epochMsOf(time: ZonedTime | Invalid, wallMs: number): number {
  return time instanceof Invalid ? wallMs : time.epochMs;
}
