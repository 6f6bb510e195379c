import dayjs from "dayjs";
import timezone from "dayjs/plugin/timezone";
import utc from "dayjs/plugin/utc";
import * as luxon from "luxon";
import moment from "moment-timezone";
import { Temporal } from "temporal-polyfill";
import { DateOnly, DateTime, IANAZone, toDateOnly, toDateTime } from "zonewise";

dayjs.extend(utc);
dayjs.extend(timezone);

const ms = Date.UTC(2024, 4, 6, 20);
const instant = Temporal.Instant.fromEpochMilliseconds(ms);

test.each([
  ["Luxon", luxon.DateTime.fromMillis(ms, { zone: "Asia/Tokyo" }), "Asia/Tokyo", 7],
  ["Luxon at an offset", luxon.DateTime.fromMillis(ms, { zone: "UTC+5:30" }), "UTC+5:30", 7],
  ["Moment", moment.tz(ms, "Asia/Tokyo"), "Asia/Tokyo", 7],
  ["Moment at an offset", moment(ms).utcOffset(-300), "UTC-5", 6],
  ["Day.js", dayjs(ms).tz("Asia/Tokyo"), "Asia/Tokyo", 7],
  ["Day.js in UTC", dayjs.utc(ms), "UTC", 6],
  ["Temporal", instant.toZonedDateTimeISO("Asia/Tokyo").withCalendar("gregory"), "Asia/Tokyo", 7],
  ["Temporal at an offset", instant.toZonedDateTimeISO("+05:30"), "UTC+5:30", 7],
  ["ours", DateTime.fromMillis(ms, { zone: "Asia/Tokyo" }), "Asia/Tokyo", 7],
  ["an Instant", instant, "UTC", 6],
  ["a PlainDateTime", Temporal.PlainDateTime.from("2024-05-06T20:00"), "UTC", 6],
  ["a Date", new Date(ms), "UTC", 6],
  ["a number", ms, "UTC", 6],
  ["fields", { year: 2024, month: 5, day: 6, hour: 20 }, "UTC", 6],
])("a value of %s keeps its instant, zone and date", (_, value, zoneName, day) => {
  const time = toDateTime(value);
  expect([time instanceof DateTime, +time, time.zoneName, toDateOnly(value).day]).toEqual([
    true,
    ms,
    zoneName,
    day,
  ]);
});

test("local values stay in the system zone, and Luxon's zones become ours", () => {
  expect([moment(ms), dayjs(ms)].map((value) => toDateTime(value).zone.type)).toEqual([
    "system",
    "system",
  ]);
  expect(toDateTime(luxon.DateTime.local({ zone: "Asia/Tokyo" })).zone).toBeInstanceOf(IANAZone);
});

test("the zone option converts, unless setZone keeps the value's own", () => {
  const value = moment.tz(ms, "Asia/Tokyo");
  expect(
    [false, true].map((setZone) => toDateTime(value, { zone: "UTC+1", setZone }).hour),
  ).toEqual([21, 5]);
  expect(toDateOnly(new Date(ms), { zone: "Asia/Tokyo" }).day).toBe(7);
  expect(toDateTime(DateOnly.fromISO("2024-05-06"), { zone: "Asia/Tokyo" }).toISO()).toBe(
    "2024-05-06T00:00:00.000+09:00",
  );
});

test("nothing gives undefined, and what is no date is invalid", () => {
  expect([toDateTime(null), toDateOnly(undefined)]).toEqual([undefined, undefined]);
  const invalid = [
    moment.invalid(),
    dayjs("x"),
    new Date(NaN),
    luxon.DateTime.invalid("why", "because"),
    NaN,
    {},
    { yeer: 1 },
    [2024],
    true,
    5n,
    Temporal.PlainTime.from("10:00"),
  ];
  for (const value of invalid) {
    for (const convert of [toDateTime, toDateOnly])
      expect(convert(value).invalidExplanation).toEqual(expect.any(String));
  }
});
