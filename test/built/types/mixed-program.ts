import * as luxon from "luxon";
import { DateOnly, DateTime, Duration, humanize, Interval } from "zonewise";

const [ours, theirs] = [DateTime.now(), luxon.DateTime.now()];
const theirDuration = luxon.Duration.fromMillis(5);
const theirInterval = luxon.Interval.after(theirs, 5);
const interval = Interval.fromDateTimes(theirs, ours);

export const results: unknown[] = [
  [ours.diff(theirs), ours.until(theirs), ours.equals(theirs), ours.hasSame(theirs, "day")],
  [ours.isBefore(theirs), ours.isBetween(theirs, theirs), ours.toRelative({ base: theirs })],
  [ours.plus(theirDuration), ours.setZone(theirs.zone), humanize(theirs)],
  [DateTime.compare(ours, theirs), DateTime.min(ours, theirs)?.year],
  [Duration.fromMillis(5).equals(theirDuration), Duration.fromMillis(5).plus(theirDuration)],
  [interval.contains(theirs), interval.splitAt(theirs), interval.set({ end: theirs })],
  [
    interval.overlaps(theirInterval),
    interval.union(theirInterval),
    Interval.merge([theirInterval]),
  ],
];

// @ts-expect-error -- a date alone is no instant
ours.diff(DateOnly.fromISO("2024-05-06"));
// @ts-expect-error -- nor is a Date a DateTime
ours.diff(new Date());
