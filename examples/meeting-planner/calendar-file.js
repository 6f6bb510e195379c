/** The meeting as a file for a calendar program. */

import { writeCalendar } from "zonewise/ical";
import { element } from "./dom.js";
import { meetingAt, startOf } from "./plan.js";
import { occurrencesOf, recurrenceOf } from "./series.js";
import { cityOf, listText } from "./words.js";

/** Time for the browser to read the file before its address is given up. */
const KEEP_FILE_MS = 60_000;

export function calendarOf(plan, link) {
  const [first = startOf(plan)] = occurrencesOf(plan, 1);
  return writeCalendar([
    {
      uid: crypto.getRandomValues(new Uint32Array(4)).join("-"),
      summary: `Meeting: ${listText(plan.places.map(({ zone }) => cityOf(zone)))}`,
      description: link,
      when: meetingAt(first, plan),
      recurrence: plan.repeat === "never" ? undefined : recurrenceOf(plan),
    },
  ]);
}

export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/calendar" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}
