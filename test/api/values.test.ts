import { inspect } from "node:util";
import { cloneDeep, isEqual } from "lodash";
import * as luxon from "luxon";
import { DateOnly, DateRange, DateTime, Duration, Interval, TimeOnly } from "zonewise";

const MAKERS = {
  DateTime: (n) => DateTime.fromISO(`2024-05-0${n}T07:08`, { zone: "Europe/Paris", locale: "fr" }),
  DateOnly: (n) => DateOnly.fromISO(`2024-05-0${n}`),
  TimeOnly: (n) => TimeOnly.fromISO(`0${n}:30`, { locale: "fr" }),
  DateRange: (n) => DateRange.fromISO(`2024-05-0${n}/2024-06-01`),
  Duration: (n) => Duration.fromObject({ days: n }),
  Interval: (n) => Interval.after(MAKERS.DateTime(n), { days: 400 }),
};

function readAll(value) {
  const results = [];
  for (
    let owner = Object.getPrototypeOf(value);
    owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const [name, { get, value: method }] of Object.entries(
      Object.getOwnPropertyDescriptors(owner),
    )) {
      if (get) results.push(value[name]);
      else if (/^to(?!Format)/.test(name)) results.push(method.call(value));
    }
  }
  const step = value instanceof TimeOnly ? { hours: 7 } : { years: 7 };
  return JSON.stringify([results, (value.start ?? value.first ?? value).plus(step)], (_, each) =>
    typeof each === "bigint" ? `${each}` : each,
  );
}

function deepFreeze(value) {
  if (Object(value) !== value || typeof value === "function" || Object.isFrozen(value))
    return value;
  for (const key of Reflect.ownKeys(Object.freeze(value))) deepFreeze(value[key]);
  return value;
}

/** Wraps each object that is read, as Vue does, and refuses writes. */
const deepProxy = (target) =>
  new Proxy(target, {
    get(object, key, receiver) {
      const value = Reflect.get(object, key, receiver);
      return value && typeof value === "object" && !Object.isFrozen(object)
        ? deepProxy(value)
        : value;
    },
    set: () => false,
  });

describe.each(Object.entries(MAKERS))("a %s", (name, make) => {
  test("works behind a proxy", () => expect(readAll(deepProxy(make(1)))).toBe(readAll(make(1))));
  test("works when deeply frozen", () =>
    expect(readAll(deepFreeze(make(1)))).toBe(readAll(make(1))));

  test("equals the same value, whatever was read, and no other", () => {
    const used = make(1);
    readAll(used);
    expect(used).toStrictEqual(make(1));
    expect(used).not.toEqual(make(2));
  });

  test("survives Lodash's cloneDeep and isEqual", () => {
    const copy = cloneDeep(make(1));
    expect(readAll(copy)).toBe(readAll(make(1)));
    expect([isEqual(copy, make(1)), isEqual(copy, make(2))]).toEqual([true, false]);
    expect([copy.equals(make(1)), make(1).equals(copy)]).toEqual([true, true]);
    expect(copy).toStrictEqual(make(1));
  });

  test("prints readably", () =>
    expect(inspect(make(1))).toMatch(
      new RegExp(`^${name} \\{ .*(2024-05-01|01:30|"days":1).* \\}$`),
    ));
});

test("values that differ in zone, locale or nanoseconds are not equal", () => {
  const time = MAKERS.DateTime(1);
  const finer = DateTime.fromISO("2024-05-01T07:08:00.000001", {
    zone: "Europe/Paris",
    locale: "fr",
    precision: "nanosecond",
  });
  for (const other of [time.setZone("Europe/Berlin"), time.setLocale("de"), finer])
    expect(other).not.toEqual(time);
  expect(DateTime.fromMillis(+time).setZone("Europe/Paris").setLocale("fr")).toEqual(time);
});

test("a deep copy of a duration converts its units as the original does", () => {
  const workDays = { days: { hours: 8 } };
  const days = Duration.fromObject({ days: 364 });
  expect(cloneDeep(days).rescale().toObject()).toEqual({ months: 12, days: 4 });
  const year = cloneDeep(Duration.fromObject({ years: 1 }));
  expect(year.reconfigure({ conversionAccuracy: "longterm" }).as("days")).toBe(365.2425);
  expect(cloneDeep(days.reconfigure({ matrix: workDays })).as("hours")).toBe(364 * 8);
});

test.each(["system", "utc", "UTC+5:30", "America/New_York"])(
  "a deep copy of a time in %s still follows its zone",
  (zone) => {
    const time = DateTime.fromISO("2024-01-15T12:00", { zone });
    const summer = (value) => value.plus({ months: 6 }).toFormat("FFFF z ZZ");
    expect(summer(cloneDeep(time))).toBe(summer(time));
    expect(isEqual(cloneDeep(time).plus({ months: 6 }), time.plus({ months: 6 }))).toBe(true);
  },
);

test("values without a zone give BSON their ISO text", () => {
  const stored = ["DateOnly", "TimeOnly", "DateRange"].map((name) => MAKERS[name](1).toBSON());
  expect(stored).toEqual(["2024-05-01", "01:30:00.000", "2024-05-01/2024-06-01"]);
  expect([DateOnly, TimeOnly, DateRange].map((Class) => Class.invalid("bad").toBSON())).toEqual([
    null,
    null,
    null,
  ]);
});

test("subclasses keep their class", () => {
  class Deadline extends DateTime {}
  class Shift extends Duration {}
  const time = Deadline.fromISO("2024-05-06");
  const derived = [
    time.plus(1),
    time.set({ day: 1 }),
    time.setZone("Asia/Tokyo"),
    time.endOf("day"),
    time.setLocale("de"),
    time.until(time).end,
  ];
  for (const each of derived) expect(each).toBeInstanceOf(Deadline);
  expect(Shift.fromMillis(5).plus(1).shiftTo("hours")).toBeInstanceOf(Shift);
});

test("static methods work unbound", () => {
  expect(["2024-05-06"].map(DateTime.fromISO)[0].day).toBe(6);
});

test("our values and Luxon's own work together", () => {
  const [ours, theirs] = [DateTime.utc(2024, 5, 6), luxon.DateTime.utc(2024, 5, 1)];
  expect([ours.diff(theirs, "days").days, theirs.diff(ours, "days").days]).toEqual([5, -5]);
  expect(ours.plus(luxon.Duration.fromObject({ days: 1 })).day).toBe(7);
  expect(theirs.plus(Duration.fromObject({ days: 1 })).day).toBe(2);
  expect(luxon.Interval.after(theirs, { days: 9 }).engulfs(Interval.after(ours, 5))).toBe(true);
  expect([luxon.DateTime.isDateTime(ours), DateTime.isDateTime(theirs)]).toEqual([true, true]);
});
