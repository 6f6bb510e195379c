import { BusinessHours } from "zonewise/schedule";
import { dayOf, meetingAt, startOf, WEEKS } from "./plan.js";

const hoursOf = ({ zone, from, to, week }) =>
  new BusinessHours({ zone, shifts: [{ days: WEEKS[week].days, from, to }] });

/** The stretches of an interval in which a place is at work. */
export const workIn = (interval, place) => hoursOf(place).intervals(interval);

export const isAtWork = (meeting, place) =>
  workIn(meeting, place).some((stretch) => stretch.engulfs(meeting));

/** The stretches of an interval in which every place is at work. */
export const overlapIn = (interval, places) =>
  places.reduce((shared, place) => shared.flatMap((each) => workIn(each, place)), [interval]);

/** How many hours a meeting reaches beyond the nearest stretch of work, up to a day. */
function hoursOutside(meeting, stretches) {
  const beyond = ({ start, end }) =>
    Math.max(0, start - meeting.start) + Math.max(0, meeting.end - end);
  return Math.min(24, ...stretches.map((stretch) => beyond(stretch) / 3_600_000));
}

/**
 * The start in the host's day that asks least of people. The hours are squared, so that two of them
 * give up an hour each before one gives up two. Of equal starts, the nearest to the present one wins.
 */
export function bestStart(plan) {
  const [day, present] = [dayOf(plan), startOf(plan)];
  const around = day.set({ start: day.start.minus({ days: 1 }), end: day.end.plus({ days: 2 }) });
  const work = plan.places.map((place) => workIn(around, place));
  const candidates = day.splitBy({ minutes: 15 }).map(({ start }) => {
    const meeting = meetingAt(start, plan);
    const cost = work.reduce((sum, stretches) => sum + hoursOutside(meeting, stretches) ** 2, 0);
    return { start, cost, distance: Math.abs(start - present) };
  });
  return candidates.sort((a, b) => a.cost - b.cost || a.distance - b.distance)[0].start;
}
