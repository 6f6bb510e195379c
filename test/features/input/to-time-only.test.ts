import { Temporal } from "temporal-polyfill";
import { DateOnly, DateTime, TimeOnly, toTimeOnly } from "zonewise";

test.each([
  ...["7:05 pm", "7:05p", "19:05", "T19:05", "19.05", "1905", "190500", "19h05", "19 h 05"],
  ...["19:05 Uhr", "午後7時5分", "晚上7点05分", "19:05+02:00", "7:05 PM IST", "\ufeff 19:05\r\n"],
  ...["2024-05-06T19:05-08:00", "05/06/2024 19:05"],
])("%j is five past seven", (text) => {
  const time = toTimeOnly(text, { zone: "Asia/Tokyo" });
  expect(time.invalidExplanation ?? time.toISO()).toBe("19:05:00.000");
});

test.each([
  ["noon", {}, "12:00:00.000"],
  ["24:00", {}, "00:00:00.000"],
  ["12 am", {}, "00:00:00.000"],
  ["8 de la tarde", { locale: "es" }, "20:00:00.000"],
  [0.75, { numbers: "spreadsheet" }, "18:00:00.000"],
  ["45947.625", { numbers: "spreadsheet", zone: "Asia/Tokyo" }, "15:00:00.000"],
  [new Date(1500), { zone: "Asia/Tokyo" }, "09:00:01.500"],
  [DateTime.fromMillis(0, { zone: "Asia/Kolkata" }), { zone: "utc" }, "05:30:00.000"],
  [{ hour: 9, minute: 30 }, {}, "09:30:00.000"],
  [Temporal.PlainTime.from("09:30"), {}, "09:30:00.000"],
  [Temporal.PlainDateTime.from("2024-05-06T09:30"), {}, "09:30:00.000"],
  [TimeOnly.fromISO("09:30"), {}, "09:30:00.000"],
])("%p with %j", (value, options, expected) => {
  const time = toTimeOnly(value, options);
  expect(time.invalidExplanation ?? time.toISO()).toBe(expected);
  expect(time).toEqual(TimeOnly.fromISO(expected, { locale: options.locale }));
});

test.each([
  ["9:00-17:00", /range/],
  ["25:00", /hour/],
  ["9", /expected a time/],
  ["7:05 maybe", /"maybe" is not understood/],
  ["2024-05-06", /no time/],
  ["31 April 2024 10:00", /day/],
  [DateOnly.fromISO("2024-05-06"), /no time/],
  [{ minute: 5 }, /needs an hour/],
  [{ hour: 9, zone: "utc" }, /fields of a time/],
  [true, /not a time/],
])("%p is invalid and says why", (value, cause) => {
  expect(toTimeOnly(value).invalidExplanation).toMatch(cause);
});

test("nothing gives undefined", () => {
  expect([toTimeOnly(null), toTimeOnly(undefined)]).toEqual([undefined, undefined]);
});

test("the locale and the precision are those asked for", () => {
  expect(toTimeOnly("7:05 pm", { locale: "de" }).toLocaleString()).toBe("19:05");
  expect(toTimeOnly("7:05:00.000000123 pm", { precision: "nanosecond" }).subMsNanos).toBe(123);
});
