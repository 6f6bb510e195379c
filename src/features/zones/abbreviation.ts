import { adopt, DateTime } from "../../api/date-time/date-time";
import { memoize } from "../../engine/core/cache";
import { MINUTE_MS } from "../../engine/core/units";
import { longZoneName } from "../../engine/intl/zone-names";
import { formatExactOffset } from "../../engine/zone/offset-text";
import { clampToDateRange, WINDOW_MS } from "../../engine/zone/resolver";
import { rulesOf } from "../../engine/zone/rules";
import type { ZonedTime } from "../../engine/zone/zoned-time";
import { lettersFor } from "./letters";

function lettersAt(epochMs: number, timeZone: string): string {
  const rules = rulesOf(timeZone);
  // A host whose TZ is malformed reports a zone that it does not accept.
  if (!rules) return "";
  const at = clampToDateRange(epochMs);
  const longName = longZoneName(timeZone, at, "en-US") ?? "";
  return lettersFor(timeZone, at, rules.resolver(at) / 3600, longName);
}

const lettersAtEdge = /* @__PURE__ */ memoize(65_536, (window: number, zoneName: string) =>
  lettersAt(window * WINDOW_MS, zoneName),
);

/** As with offsets, letters that are the same at both ends of a window hold throughout it. */
function cachedLettersAt(epochMs: number, zoneName: string): string {
  const window = Math.floor(epochMs / WINDOW_MS) | 0;
  const letters = lettersAtEdge(window, zoneName);
  return letters === lettersAtEdge(window + 1, zoneName) ? letters : lettersAt(epochMs, zoneName);
}

/** An offset with no more digits than it needs: `+04`, `+0545` or `-004430`. */
const numberFor = /* @__PURE__ */ memoize(256, (offsetMs: number) =>
  formatExactOffset(offsetMs / MINUTE_MS, "techie").replace(/^(...)00$/, "$1"),
);

/** `zoneAbbreviation` for a time that is known to be valid. */
export function abbreviationOf({ wallZone, epochMs, offsetMs }: ZonedTime): string {
  const { type } = wallZone;
  if (type === "fixed" && !offsetMs) return "UTC";
  return (
    ((type === "iana" || type === "system") && cachedLettersAt(epochMs, wallZone.name)) ||
    numberFor(offsetMs)
  );
}

/** A `DateTime`, or ISO text in the zone or at the offset that it names. */
export function toTime(time: DateTime | string): DateTime {
  return typeof time === "string" ? DateTime.fromISO(time, { setZone: true }) : adopt(time);
}

/**
 * What the zone database calls a time's offset, whatever the locale: letters, or a number where it
 * has none. Before 1970 it is the number. An invalid time gives `null`.
 *
 * @example
 * ```ts
 * zoneAbbreviation(DateTime.fromISO("2025-07-01", { zone: "Europe/Paris" })); // => "CEST"
 * zoneAbbreviation("2025-07-01T09:00[Asia/Kathmandu]"); // => "+0545"
 * ```
 */
export function zoneAbbreviation(time: DateTime | string): string | null {
  const value = toTime(time);
  return value.invalid ? null : abbreviationOf(value);
}
