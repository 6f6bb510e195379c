/** The offset of the host's own zone. It comes from `Date`, so a change of zone shows at once. */

import { DAY_MS } from "../core/units";
import { keptDatesFollowZone } from "../intl/host";

/** In 1973. No zone has had seconds in its offset since the year before. */
const WHOLE_MINUTES_FROM_MS = 1e11;

/** The offset in minutes. */
export function systemOffset(epochMs: number): number {
  const date = new Date(epochMs);
  const roughMinutes = 0 - date.getTimezoneOffset();
  if (epochMs > WHOLE_MINUTES_FROM_MS) return roughMinutes;
  // Some engines cut the seconds from the offset, though their clock fields keep them.
  const wholeMinutes = Math.round(roughMinutes);
  const ahead =
    (date.getMinutes() - date.getUTCMinutes() - wholeMinutes) * 60 +
    date.getSeconds() -
    date.getUTCSeconds();
  // That is less than a minute either way, give or take whole hours.
  return (wholeMinutes * 60 + ahead - Math.round(ahead / 3600) * 3600) / 60;
}

/** As in the resolver, no window is long enough to hold two transitions. */
const WINDOW_DAYS = 3;
const DAY_MINUTES = 1440;

/** In 2286. Later times are too scattered to repay a window. */
const FAR_FUTURE_MS = 1e13;

interface Window {
  readonly firstDay: number;
  readonly start: Date;
  readonly end: Date;
}

/** Windows lie in a ring, where those 67 years apart share a place. They never go stale. */
const RING_SIZE = 8192;
let ring: (Window | undefined)[] | undefined;

function addWindow(firstDay: number, place: number): Window {
  const [start, end] = [0, WINDOW_DAYS].map((days) => new Date((firstDay + days) * DAY_MS));
  return ((ring ??= Array<Window | undefined>(RING_SIZE))[place] = { firstDay, start, end });
}

/** The offset of a `Date` at midnight in UTC, from its local fields. */
function offsetOfEdge(edge: Date, epochDay: number): number {
  // Day 0 was a Thursday, so this is 0 for the day before and 1 for the same day.
  const days = (edge.getDay() + 11 - (epochDay % 7)) % 7;
  return (days - 1) * DAY_MINUTES + edge.getHours() * 60 + edge.getMinutes();
}

/**
 * `systemOffset`, in a fraction of the time. A `Date` keeps its local fields until the host's zone
 * changes, so reading those of two that are kept costs far less than having a new one work them out.
 */
export function quickSystemOffset(epochMs: number): number {
  if (epochMs > WHOLE_MINUTES_FROM_MS && epochMs < FAR_FUTURE_MS && keptDatesFollowZone()) {
    const number = (epochMs / (WINDOW_DAYS * DAY_MS)) | 0;
    const firstDay = number * WINDOW_DAYS;
    const place = number & (RING_SIZE - 1);
    const known = ring?.[place];
    const { start, end } = known?.firstDay === firstDay ? known : addWindow(firstDay, place);
    const offset = offsetOfEdge(start, firstDay);
    if (offset === offsetOfEdge(end, firstDay + WINDOW_DAYS)) return offset;
  }
  return systemOffset(epochMs);
}
