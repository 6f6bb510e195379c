import { DateOnly, DateTime, Interval, TimeOnly } from "zonewise";

const nanos = (text) => DateTime.fromISO(text, { precision: "nanosecond" });

test("round goes by the wall clock, and ties go later", () => {
  const time = DateTime.fromISO("2024-05-06T10:08", { zone: "Asia/Kathmandu" });
  expect(time.round("minute", { increment: 15 }).toISO()).toBe("2024-05-06T10:15:00.000+05:45");
  expect(DateTime.utc(1960, 1, 1, 10, 30).round("hour").hour).toBe(11);
  expect(() => time.round("month")).toThrow(/month/);
  expect(() => time.round("minute", { increment: 7 })).toThrow(/divides a day/);
});

test("comparisons take a unit in the receiver's zone", () => {
  const tokyo = DateTime.fromISO("2024-05-06T23:00", { zone: "Asia/Tokyo" });
  const london = tokyo.plus({ hours: 2 }).setZone("Europe/London");
  expect([tokyo.isBefore(london, "day"), london.isAfter(tokyo, "day")]).toEqual([true, false]);
  expect([tokyo.isSameOrAfter(london, "month"), london.isSameOrBefore(tokyo)]).toEqual([
    true,
    false,
  ]);
  expect([
    DateTime.compare(tokyo, london),
    DateTime.compare(london, tokyo),
    DateTime.compare(tokyo, tokyo.toUTC()),
  ]).toEqual([-1, 1, 0]);
  expect(tokyo.isBefore(DateTime.invalid("on purpose"))).toBe(false);
});

test.each([
  [undefined, true, false],
  ["[]", true, true],
  ["()", false, false],
  ["(]", false, true],
])("isBetween with bounds %s", (bounds, ...expected) => {
  const ends = [DateTime.utc(2024, 5, 1), DateTime.utc(2024, 5, 6)];
  expect(ends.map((end) => end.isBetween(...ends, { bounds }))).toEqual(expected);
});

test.each(["day", "[]"])("isBetween refuses a bare %s in place of its options", (bare) => {
  for (const value of [DateTime.utc(2024, 5, 1), DateOnly.fromISO("2024-05-01")]) {
    expect(() => value.isBetween(value, value, bare)).toThrow(
      `Expected options such as { unit, bounds }, but got "${bare}"`,
    );
  }
});

test("today is the value's zone's", () => {
  const may7 = (zone) => DateTime.local(2024, 5, 7, { zone });
  expect([
    may7("Pacific/Kiritimati").isToday(),
    may7("utc").isTomorrow(),
    may7("utc").isYesterday(),
  ]).toEqual([true, true, false]);
});

test("nanoseconds survive zones and arithmetic, and count in comparisons", () => {
  const time = nanos("2017-10-14T17:55:25.163583+02:00");
  expect(time.plus({ days: 1 }).toISO()).toBe("2017-10-15T15:55:25.163583Z");
  expect(time.setZone("Asia/Tokyo").set({ hour: 1 }).toSQL()).toBe(
    "2017-10-15 01:55:25.163583 +09:00",
  );
  expect([time.microsecond, time.nanosecond, time.toMillis()]).toEqual([
    163583, 163583000, 1507996525163,
  ]);
  const later = nanos("2017-10-14T15:55:25.163583001Z");
  expect([
    time.isBefore(later),
    time.equals(later),
    +later.diff(time),
    DateTime.max(time, later),
  ]).toEqual([true, false, 0, later]);
  expect(DateTime.fromISO("2017-10-14T17:55:25.163583Z").nanosecond).toBe(163_000_000);
  expect(DateTime.fromEpochNanoseconds(-1n).toISO()).toBe("1969-12-31T23:59:59.999999999Z");
  expect(later.toEpochNanoseconds()).toBe(1507996525163583001n);
});

test("steps are lazy, and month ends do not drift", () => {
  const dates = [...Interval.fromISO("2024-01-31/2024-04-01").steps({ months: 1 })].map((time) =>
    time.toISODate(),
  );
  expect(dates).toEqual(["2024-01-31", "2024-02-29", "2024-03-31"]);
  const [, second] = Interval.fromISO("2024/9999").steps(1);
  expect(second.millisecond).toBe(1);
});

test("fromFormat takes the first format that fits", () => {
  expect(DateTime.fromFormat("2018-05", ["yyyy", "yyyy-MM", "yyyy-MM-dd"]).month).toBe(5);
  expect(DateTime.fromFormat("13/05", ["MM/dd", "dd/MM"]).day).toBe(13);
  expect(DateTime.fromFormat("x", ["yyyy", "MM"]).invalidExplanation).toMatch(/"yyyy".*"MM"/);
});

test("early Luxon spellings work", () => {
  const time = DateTime.fromObject({
    year: 2017,
    month: 5,
    day: 25,
    zone: "Asia/Tokyo",
    locale: "fr",
  });
  expect(time.setZone("utc", { keepCalendarTime: true }).toISO()).toBe("2017-05-25T00:00:00.000Z");
  expect(time.set({ zone: "utc", locale: "de" }).resolvedLocaleOpts().locale).toBe("de");
  expect([
    DateTime.fromString("2017", "yyyy").year,
    DateTime.fromStringExplain("2017", "yyyy").result,
  ]).toEqual([2017, { year: 2017 }]);
});

test("a list of locales takes the first that the host has", () => {
  expect(DateTime.utc(2024, 5, 6, { locale: ["qaa", "es", "en"] }).monthLong).toBe("mayo");
  expect(DateTime.utc(2024, 5, 6).toFormat("MMMM", { locale: ["qaa", "fr"] })).toBe("mai");
});

test.each([
  [DateOnly.fromISO("2024-05-06"), "2024-05-06", 1714953600000],
  [TimeOnly.fromISO("09:30"), "09:30:00.000", 34200000],
])("%s joins text as text, and compares as a number", (value, text, number) => {
  expect(["" + value, `${value}`, +value]).toEqual([text, text, number]);
  expect([value < number + 1, value - 1]).toEqual([true, number - 1]);
});
