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
