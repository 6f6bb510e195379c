import { toEpochDay, yearOf } from "../calendar/gregorian";
import { DAY_MS } from "../core/units";
import { dateOf, offsetMsAt, type ZonedTime } from "./zoned-time";

const SAMPLE_STEP_MS = 28 * DAY_MS;

/**
 * Whether clocks are put forward. `Intl` has no flag for it, but its English names tell for most
 * zones since 1970. Elsewhere the offset must be above the winter's, and be temporary.
 */
export function isDaylightSaving(time: ZonedTime): boolean {
  const { timeZone: zone, epochMs, offsetMs } = time;
  if (zone.isUniversal) return false;
  const isLowerAt = (ms: number): boolean => offsetMsAt(zone, ms) < offsetMs;
  const isLowerIn = (month: number): boolean =>
    isLowerAt(toEpochDay(yearOf(dateOf(time)), month, 1) * DAY_MS);
  const isLowerWithinYear = (direction: number): boolean => {
    for (let step = 1; step <= 13; step++) {
      if (isLowerAt(epochMs + direction * step * SAMPLE_STEP_MS)) return true;
    }
    return false;
  };

  if ([1, 5].some(isLowerIn) && [-1, 1].every(isLowerWithinYear)) return true;
  const hasIntlNames = zone.type === "iana" || zone.type === "system";
  return (
    hasIntlNames &&
    /Daylight|Summer/.test(zone.offsetName(epochMs, { format: "long", locale: "en-US" }) ?? "")
  );
}
