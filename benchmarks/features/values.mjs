import { usualInputs } from "../inputs.mjs";

const target = { peer: "native Temporal", ratio: 3 };

function samples() {
  return usualInputs().map(({ iso, laterMs, zone, wall }, index) => {
    const later = new Date(laterMs).toISOString();
    const amounts = {
      hours: 1 + (index % 40),
      minutes: 1 + (index % 59),
      seconds: 1 + (index % 47),
    };
    return {
      time: iso.slice(11, 23),
      otherTime: later.slice(11, 23),
      date: iso.slice(0, 10),
      laterDate: later.slice(0, 10),
      probeDate: `${iso.slice(0, 4)}-07-01`,
      opening: { hour: wall.hour, minute: wall.minute },
      zone,
      amounts,
      long: { days: 1 + (index % 400), ...amounts },
      isoDuration: `PT${amounts.hours}H${amounts.minutes}M${amounts.seconds}S`,
    };
  });
}

/** Each side gets its library, and returns how to make values of a sample and what to time. */
function race(title, ours, theirs) {
  const contestant = (library, prepare) => {
    const [make, run] = prepare(library);
    const values = samples().map(make);
    return (index) => run(values[index]);
  };
  return {
    title,
    target,
    needsTemporal: true,
    inputs: () => samples().map((_, index) => index),
    contestants: {
      Zonewise: async () => contestant(await import("../../dist/index.mjs"), ours),
      "native Temporal": async () => contestant(globalThis.Temporal, theirs),
    },
  };
}

const same = (sample) => sample;
const clockOf = ({ hour, minute }) => hour * 100 + minute;
const lengthOf = ({ hours, minutes }) => hours * 100 + minutes;
const STEP = { hours: 7, minutes: 45 };
const THREE_DIGITS = { fractionalSecondDigits: 3 };

export default [
  race(
    "Read a time of day",
    ({ TimeOnly }) => [same, ({ time }) => clockOf(TimeOnly.fromISO(time))],
    ({ PlainTime }) => [same, ({ time }) => clockOf(PlainTime.from(time))],
  ),
  race(
    "Write a time of day",
    ({ TimeOnly }) => [({ time }) => TimeOnly.fromISO(time), (time) => time.toISO()],
    ({ PlainTime }) => [({ time }) => PlainTime.from(time), (time) => time.toString(THREE_DIGITS)],
  ),
  race(
    "Add to a time of day",
    ({ TimeOnly, Duration }) => {
      const step = Duration.fromObject(STEP);
      return [({ time }) => TimeOnly.fromISO(time), (time) => clockOf(time.plus(step))];
    },
    ({ PlainTime, Duration }) => {
      const step = Duration.from(STEP);
      return [({ time }) => PlainTime.from(time), (time) => clockOf(time.add(step))];
    },
  ),
  race(
    "Between two times of day",
    ({ TimeOnly }) => [
      ({ time, otherTime }) => [TimeOnly.fromISO(time), TimeOnly.fromISO(otherTime)],
      ([a, b]) => lengthOf(a.diff(b, ["hours", "minutes", "milliseconds"])),
    ],
    ({ PlainTime }) => [
      ({ time, otherTime }) => [PlainTime.from(time), PlainTime.from(otherTime)],
      ([a, b]) => lengthOf(a.since(b)),
    ],
  ),
  race(
    "A date at a time in a zone",
    ({ DateOnly, TimeOnly }) => [
      ({ date, opening, zone }) => [DateOnly.fromISO(date), TimeOnly.fromObject(opening), zone],
      ([date, time, zone]) => date.toDateTime({ zone, time }).toMillis(),
    ],
    ({ PlainDate, PlainTime }) => [
      ({ date, opening, zone }) => [PlainDate.from(date), PlainTime.from(opening), zone],
      ([date, plainTime, timeZone]) =>
        date.toZonedDateTime({ timeZone, plainTime }).epochMilliseconds,
    ],
  ),
  // Temporal has no ranges, so its programs keep two dates.
  race(
    "Count the days of a range that holds a date",
    ({ DateOnly, DateRange }) => [
      ({ date, laterDate, probeDate }) => [
        DateRange.fromDates(date, laterDate),
        DateOnly.fromISO(probeDate),
      ],
      ([range, probe]) => (range.contains(probe) ? range.count() : 0),
    ],
    ({ PlainDate }) => [
      ({ date, laterDate, probeDate }) =>
        [date, laterDate, probeDate].map((text) => PlainDate.from(text)),
      ([first, last, probe]) =>
        PlainDate.compare(first, probe) <= 0 && PlainDate.compare(probe, last) <= 0
          ? first.until(last).days + 1
          : 0,
    ],
  ),
  race(
    "Read an ISO duration",
    ({ toDuration }) => [same, ({ isoDuration }) => lengthOf(toDuration(isoDuration))],
    ({ Duration }) => [same, ({ isoDuration }) => lengthOf(Duration.from(isoDuration))],
  ),
  race(
    "Round a duration",
    ({ Duration, roundDuration }) => [
      ({ amounts }) => Duration.fromObject(amounts),
      (duration) => lengthOf(roundDuration(duration, "minute", { increment: 15 })),
    ],
    ({ Duration }) => [
      ({ amounts }) => Duration.from(amounts),
      (duration) => lengthOf(duration.round({ smallestUnit: "minute", roundingIncrement: 15 })),
    ],
  ),
  race(
    "Round a duration from a date",
    ({ DateOnly, Duration, roundDuration }) => [
      ({ long, date }) => [Duration.fromObject(long), DateOnly.fromISO(date)],
      ([duration, referenceDate]) => {
        const { months, days } = roundDuration(duration, "day", {
          largestUnit: "month",
          referenceDate,
        });
        return months * 100 + days;
      },
    ],
    ({ PlainDate, Duration }) => [
      ({ long, date }) => [Duration.from(long), PlainDate.from(date)],
      ([duration, relativeTo]) => {
        const { months, days } = duration.round({
          smallestUnit: "day",
          largestUnit: "month",
          relativeTo,
        });
        return months * 100 + days;
      },
    ],
  ),
];
