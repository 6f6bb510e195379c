/** One place's view of the host's day. All strips span the same instants, so they line up. */

import { element } from "./dom.js";
import { workIn } from "./hours.js";
import { spanText } from "./words.js";

/** A box over the part of the day that an interval takes. A strict policy allows styles set so. */
function box(className, { start, end }, day, ...children) {
  const percentAt = (time) => (100 * (time - day.start)) / day.length();
  const node = element("span", { className }, ...children);
  node.style.left = `${percentAt(start)}%`;
  node.style.right = `${Math.max(0, 100 - percentAt(end))}%`;
  return node;
}

/** A tick for each hour of the place's own clock, which may not begin when the host's do. */
function ticks(day, zone) {
  const { hour12 } = new Intl.DateTimeFormat(day.start.locale, {
    hour: "numeric",
  }).resolvedOptions();
  return day
    .splitBy({ minutes: 15 })
    .map(({ start }) => start.setZone(zone))
    .filter((time) => time.minute === 0)
    .map((start) => {
      const half = hour12 ? (start.hour < 12 ? "am" : "pm") : "";
      const label = start.hour
        ? [start.toFormat(hour12 ? "h" : "H"), element("small", {}, half)]
        : [start.weekdayShort];
      const kind = start.hour ? (start.hour % 3 ? "minor" : "") : "midnight";
      const end = start.plus({ hours: 1 });
      return box(`tick ${kind}`, { start, end }, day, element("span", {}, ...label));
    });
}

export function drawStrip(strip, place, { day, overlap, meeting }) {
  const work = workIn(day, place);
  const hours = work.map((each) => spanText(each.mapEndpoints((end) => end.setZone(place.zone))));
  strip.setAttribute("aria-label", work.length ? `At work ${hours.join(", ")}` : "Not at work");
  strip.replaceChildren(
    ...work.map((stretch) => box("work", stretch, day)),
    ...overlap.map((stretch) => box("shared", stretch, day)),
    ...ticks(day, place.zone),
    box("meeting", meeting, day),
  );
}
