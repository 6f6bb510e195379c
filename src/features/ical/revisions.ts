/** Chooses among the events that have one `UID` and `RECURRENCE-ID`. */

import { Properties, readProperties } from "../schedule/icalendar/properties";
import type { Stamp } from "../schedule/recurrence/stamp";
import type { Event, Repeats } from "./event";

/** An event that was not read or not read whole, or damage to the file that may have cost one. */
export interface CalendarProblem {
  /** The event's `UID`, or `null` if it has none or the fault lies outside any event. */
  readonly uid: string | null;
  /** The line of the fault, counted from 1. For a property that is missing, it is the `BEGIN`. */
  readonly line: number;
  /** The cause, in words for people. */
  readonly explanation: string;
}

/** One `VEVENT`. Its `event` is absent if it is cancelled or cannot be read. */
export interface Revision {
  readonly sequence: number;
  event: Event | undefined;
  repeats: Repeats | undefined;
  problem: CalendarProblem | undefined;
  /** The `RECURRENCE-ID`, if it has one that can be read. */
  id: Stamp | undefined;
  /** `RANGE=THISANDFUTURE`. */
  changesLaterOnes: boolean;
  /** Whether a change has an `RRULE` or an `RDATE`. */
  hasOwnRepeats: boolean;
}

const STAMP = /* @__PURE__ */ new Set(["DTSTAMP"]);

/** When an event was written, as text that sorts by time. */
function writtenAt({ component }: Event): string {
  return new Properties(readProperties(component, STAMP), component.line).keyword("DTSTAMP") ?? "";
}

/**
 * The highest `SEQUENCE` wins, and then the last in the file. Some feeds give one `UID` to different
 * events, so a loser at another time is reported unless the file shows that it is older.
 */
export function chooseRevision(
  revisions: readonly Revision[],
  problems: CalendarProblem[],
): Revision {
  const winner = revisions.reduce((best, each) => (best.sequence > each.sequence ? best : each));
  if (winner.problem) problems.push(winner.problem);
  const kept = winner.event;
  if (!kept) return winner;
  let keptAt: string | undefined;
  for (const { event, sequence } of revisions) {
    if (!event || sequence < winner.sequence || event.startMs === kept.startMs) continue;
    if (writtenAt(event) < (keptAt ??= writtenAt(kept))) continue;
    problems.push({
      uid: event.uid,
      line: event.component.line,
      explanation: `the event at line ${kept.component.line} has the same UID and SEQUENCE, and replaces this one`,
    });
  }
  return winner;
}
