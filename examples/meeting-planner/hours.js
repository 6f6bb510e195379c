import { DateOnly } from "zonewise";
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

/** The plan on its own day, or else on the next one in which every place has some working hours. */
function onWorkingDay(plan) {
  const week = Array.from({ length: 7 }, (_, days) => ({
    ...plan,
    date: DateOnly.fromISO(plan.date).plus({ days }).toISODate(),
  }));
  const isWorked = (each) => plan.places.every((place) => workIn(dayOf(each), place).length > 0);
  return week.find(isWorked) ?? plan;
}

/**
 * The start in the next working day that asks least of people. The hours are squared, so that two of
 * them give up an hour each before one gives up two. Of equal starts, the nearest to the present
 * time of day wins.
 */
export function bestStart(given) {
  const plan = onWorkingDay(given);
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
