import * as luxon from "luxon";
import { Temporal } from "temporal-polyfill";
import * as zonewise from "zonewise";

const { DateOnly, DateTime, Duration, Interval, humanize, toHTMLDuration } = zonewise;
const time = DateTime.utc(2024, 5, 6);

const TAKERS = {
  plus: (duration) => time.plus(duration),
  minus: (duration) => time.minus(duration),
  after: (duration) => Interval.after(time, duration),
  splitBy: (duration) => Interval.after(time, { days: 9 }).splitBy(duration),
  steps: (duration) => [...Interval.after(time, { days: 9 }).steps(duration)],
  fromObject: (duration) => Duration.fromObject(duration),
  fromDurationLike: (duration) => Duration.fromDurationLike(duration),
  "Duration#plus": (duration) => Duration.fromMillis(1).plus(duration),
  "Duration#set": (duration) => Duration.fromMillis(1).set(duration),
  "DateOnly#plus": (duration) => DateOnly.fromISO("2024-05-06").plus(duration),
  humanize: (duration) => humanize(duration),
  toHTMLDuration: (duration) => toHTMLDuration(duration),
};

test.each(Object.entries(TAKERS))(
  "%s takes Temporal's durations, and none of its dates",
  (_, take) => {
    expect(take(Temporal.Duration.from("P2D"))).toEqual(take({ days: 2 }));
    expect(() => take(Temporal.PlainDate.from("2024-05-06"))).toThrow("Temporal.PlainDate");
  },
);

test("Temporal's microseconds become a fraction of a millisecond", () => {
  const amounts = Duration.fromDurationLike(Temporal.Duration.from("-PT1H0.00125S")).toObject();
  expect(amounts).toEqual({ hours: -1, milliseconds: -1.25 });
});

test("Temporal's objects are refused as fields", () => {
  const date = Temporal.PlainDate.from("2020-01-02");
  for (const call of [DateTime.fromObject, DateTime.local, DateTime.utc, time.set.bind(time)]) {
    expect(() => call(date)).toThrow("Temporal.PlainDate");
  }
});

test("Temporal takes the fields of our values", () => {
  const date = Temporal.PlainDate.from("2024-01-01");
  expect(`${date.with(time)}`).toBe("2024-05-06");
  expect(`${date.with(DateOnly.fromISO("2023-02-03"))}`).toBe("2023-02-03");
  const clock = zonewise.TimeOnly.fromISO("09:30");
  expect(`${Temporal.PlainTime.from("01:00").with(clock)}`).toBe("09:30:00");
});

test("Temporal's instants can be subtracted and compared", () => {
  const earlier = Temporal.ZonedDateTime.from("2024-03-09T12:00[America/New_York]");
  const later = earlier.add({ days: 2, hours: 3 });
  const ours = DateTime.fromMillis(later.epochMilliseconds);
  expect(ours.diff(earlier, ["days", "hours"]).toObject()).toEqual({ days: 2, hours: 3 });
  expect(ours.diff(earlier.toInstant(), "hours").hours).toBe(50);
  expect(ours.diff(earlier.withTimeZone("+05:30"), "hours").hours).toBe(50);
  expect(ours.isBefore(later.add({ nanoseconds: 1 }))).toBe(true);
  expect(Interval.fromDateTimes(earlier, later).length("hours")).toBe(50);
});

test("diff names an argument that is not an instant", () => {
  expect(time.diff(Temporal.PlainDate.from("2024-05-06")).invalidExplanation).toBe(
    "expected a DateTime (see toDateTime), but got the Temporal.PlainDate 2024-05-06",
  );
  expect(time.diff(DateTime.invalid("lost", "in the post")).invalidExplanation).toBe(
    "lost: in the post",
  );
});

test("Luxon's values tell whether they equal ours, and ours whether they equal Luxon's", () => {
  const makers = [
    (lib, locale) => lib.DateTime.local(2024, { zone: "Asia/Tokyo", locale }),
    (lib, locale) => lib.DateTime.utc(2024, { locale }),
    (lib, locale) => lib.Duration.fromObject({ days: 1 }, { locale }),
    (lib, locale) => lib.Interval.after(lib.DateTime.utc(2024, { locale }), 5),
  ];
  for (const make of makers) {
    for (const [one, other] of [
      [luxon, zonewise],
      [zonewise, luxon],
    ]) {
      expect(["fr", "de"].map((locale) => make(one, "fr").equals(make(other, locale)))).toEqual([
        true,
        false,
      ]);
    }
  }
});

test.each([
  "DateTime",
  "Duration",
  "Interval",
  "DateOnly",
  "TimeOnly",
  "DateRange",
  "TimedNumber",
  "TimedState",
  "IANAZone",
  "FixedOffsetZone",
])("the getters of %s can be read on its prototypes", (name) => {
  const throwing = [];
  const { prototype } = zonewise[name];
  for (let owner = prototype; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      try {
        Reflect.get(prototype, key);
      } catch {
        throwing.push(key);
      }
    }
  }
  expect(throwing).toEqual([]);
});

test("an interval's snapshot and JSON are those of Luxon's", () => {
  const [ours, theirs] = [zonewise, luxon].map((lib) => lib.Interval.fromISO("2024-05-06/P1D"));
  expect(JSON.stringify(ours)).toBe(JSON.stringify(theirs));
  for (const interval of [ours, theirs]) {
    expect(interval).toMatchInlineSnapshot(`
      Interval {
        "e": "2024-05-07T00:00:00.000Z",
        "invalid": null,
        "isLuxonInterval": true,
        "s": "2024-05-06T00:00:00.000Z",
      }
    `);
  }
});
