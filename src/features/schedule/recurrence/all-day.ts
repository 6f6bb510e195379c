/**
 * RFC 5545 has an all-day event end on a date. Programs also write the first or the last second of
 * that day in UTC, whose own date may be a day off.
 */

import { floorMod } from "../../../engine/core/numbers";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../../../engine/core/units";
import type { Zone } from "../../../engine/zone/zone";
import { offsetMsAt } from "../../../engine/zone/zoned-time";
import { startOfDay } from "../wall-instants";

/** New Zealand's summer offset. At UTC-11, which shares its midnights, few people live. */
const EASTMOST_MS = /* @__PURE__ */ (() => 13 * HOUR_MS)();

/**
 * A wall time on the day that an instant stands for: the day that it starts or ends in one of the
 * zones. Failing that, Microsoft's programs mean a midnight, and others the date as written.
 */
export function wallMsOfDayMeant(
  epochMs: number,
  zones: readonly Zone[],
  isFromMicrosoft: boolean,
): number {
  for (const zone of zones) {
    const wallMs = epochMs + offsetMsAt(zone, epochMs);
    const day = Math.floor(wallMs / DAY_MS);
    const edges = [startOfDay(day, zone), startOfDay(day + 1, zone) - SECOND_MS];
    if (edges.includes(epochMs)) return wallMs;
  }
  const isMidnightSomewhere = floorMod(epochMs, 15 * MINUTE_MS) === 0;
  return isFromMicrosoft && isMidnightSomewhere ? epochMs + EASTMOST_MS : epochMs;
}
