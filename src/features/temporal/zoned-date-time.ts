/** Finds a zone in which Temporal shows a `DateTime`'s instant with the same wall time. */

import type { DateTime } from "../../api/date-time/date-time";
import { quote } from "../../engine/core/errors";
import { DAY_MS, MINUTE_MS } from "../../engine/core/units";
import { ianaNameOf } from "../../engine/format/iso";
import { formatExactOffset } from "../../engine/zone/offset-text";
import { isRangeError, type TemporalNamespace } from "./namespace";

export function toZonedDateTime(time: DateTime<true>, Temporal: TemporalNamespace): object {
  const epochNanos = time.toEpochNanoseconds();
  const inZone = (name: string): object => new Temporal.ZonedDateTime(epochNanos, name);
  const { offsetMs, wallZone } = time;

  if (wallZone.type === "fixed") {
    if (!offsetMs) return inZone("UTC");
  } else {
    try {
      const named = inZone(ianaNameOf(time)) as { offsetNanoseconds: number };
      // Temporal has its own rules for the name, which may be older or newer than ours.
      if (named.offsetNanoseconds === offsetMs * 1e6) return named;
    } catch (error) {
      // Temporal does not know the name of a custom zone, or of one that is newer than its data.
      if (!isRangeError(error)) throw error;
    }
  }

  const offset = formatExactOffset(offsetMs / MINUTE_MS, "short");
  if (offsetMs % MINUTE_MS === 0 && Math.abs(offsetMs) < DAY_MS) return inZone(offset);
  throw new RangeError(
    `Temporal cannot hold the offset ${offset} of ${quote(wallZone.name)}: it has no such rule, ` +
      "and its fixed offsets are whole minutes below 24 hours; convert the value's toUTC()",
  );
}
