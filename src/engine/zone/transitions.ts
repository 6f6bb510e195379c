import { MAX_EPOCH_MS } from "../core/limits";
import { bisect, WINDOW_MS } from "./resolver";
import { offsetMsAt, type ZonedTime } from "./zoned-time";

/** Late in 1843. No zone changed its offset before 1844. */
const FIRST_CHANGE_MS = -398e10;

/** Early in 2089. The database's last one-off change is in 2087, and later years are all alike. */
const YEARLY_RULES_MS = 376e10;

const OVER_A_YEAR_MS = 400 * 86_400_000;

/** The instant of the nearest change of offset strictly after (1) or before (-1), or `null`. */
export function findTransition(time: ZonedTime, direction: 1 | -1): number | null {
  const zone = time.timeZone;
  if (zone.isUniversal) return null;
  const offsetAt = (epochMs: number): number => offsetMsAt(zone, epochMs);

  const scan = (from: number, to: number): number | null => {
    const offset = offsetAt(from);
    for (let near = from; (to - near) * direction > 0; near += direction * WINDOW_MS) {
      const far = near + direction * WINDOW_MS;
      if (offsetAt(far) !== offset) {
        return bisect(offsetAt, Math.min(near, far), Math.max(near, far), 1);
      }
    }
    return null;
  };

  if (direction > 0) {
    const from = Math.max(Math.floor(time.epochMs), FIRST_CHANGE_MS);
    return scan(from, Math.min(Math.max(from, YEARLY_RULES_MS) + OVER_A_YEAR_MS, MAX_EPOCH_MS));
  }
  const from = Math.ceil(time.epochMs) - (time.subMsNanos ? 0 : 1);
  return (
    scan(from, from - OVER_A_YEAR_MS) ?? scan(Math.min(from, YEARLY_RULES_MS), FIRST_CHANGE_MS)
  );
}
