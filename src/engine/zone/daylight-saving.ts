import { offsetMsAt, type ZonedTime } from "./zoned-time";

const SAMPLE_STEP_MS = 28 * 86_400_000;

/** About ten months. Morocco stays ahead for longer, and that is its standard time. */
const MAX_SUMMER_STEPS = 11;

/**
 * Whether clocks are put forward: the offset is above those before and after it, for one season.
 * Failing that, `Intl` has no flag for it, but its English names tell for most zones since 1970.
 */
export function isDaylightSaving({ wallZone: zone, epochMs, offsetMs }: ZonedTime): boolean {
  if (zone.isUniversal) return false;
  // All instants look at the same samples, so the answer holds from one transition to the next.
  let before = Math.floor(epochMs / SAMPLE_STEP_MS);
  let after = before + 1;
  const isLowerAt = (step: number): boolean => offsetMsAt(zone, step * SAMPLE_STEP_MS) < offsetMs;
  while (after - before <= MAX_SUMMER_STEPS) {
    if (!isLowerAt(before)) before--;
    else if (!isLowerAt(after)) after++;
    else return true;
  }
  const hasIntlNames = zone.type === "iana" || zone.type === "system";
  return (
    hasIntlNames &&
    /Daylight|Summer/.test(zone.offsetName(epochMs, { format: "long", locale: "en-US" }) ?? "")
  );
}
