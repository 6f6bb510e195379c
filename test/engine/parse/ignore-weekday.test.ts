import {
  DateOnly,
  DateTime,
  dayjsDialect,
  inferDateOrder,
  Pattern,
  strftimeDialect,
  toDateOnly,
  toDateTime,
  toTimeOnly,
  unicodeDialect,
} from "zonewise";
import * as fn from "zonewise/functions";

// 3 July 2014 was a Thursday.
const MAIL = "Fri, 03 Jul 2014 08:00:00 +0100";

test.each([
  [(options) => DateTime.fromRFC2822(MAIL, options), "2014-07-03T07:00:00.000Z"],
  [(options) => DateTime.fromHTTP("Fri, 03 Jul 2014 08:00:00 GMT", options), "2014-07-03T08"],
  [(options) => DateTime.fromFormat("Fri 2014-07-03", "EEE y-MM-dd", options), "2014-07-03"],
  [(options) => DateTime.fromFormat("5 2014-184", "E y-ooo", options), "2014-07-03"],
  [(options) => DateOnly.fromFormat("Fri 2014-07-03", "EEE y-MM-dd", options), "2014-07-03"],
  [
    (options) => new Pattern("ddd ll", dayjsDialect).parse("Fri Jul 3, 2014", options),
    "2014-07-03",
  ],
  [(options) => new Pattern("%w %F", strftimeDialect).parse("5 2014-07-03", options), "2014-07-03"],
  [(options) => new Pattern("e y-M-d", unicodeDialect).parse("6 2014-7-3", options), "2014-07-03"],
  [(options) => toDateTime(MAIL, options), "2014-07-03T07"],
  [(options) => toDateTime("Friday 3 July 2014 8am CEST", options), "2014-07-03T06"],
  [(options) => toDateOnly("Friday 3 July 2014", options), "2014-07-03"],
  [(options) => toTimeOnly("Friday 3 July 2014 8am", options), "08:00"],
])("%s accepts a wrong weekday only with ignoreWeekday", (read, expected) => {
  expect(read({}).invalidReason).toBe("mismatched weekday");
  expect(read({}).invalidExplanation).toContain("option ignoreWeekday");
  expect(read({ ignoreWeekday: true }).toISO()).toContain(expected);
});

test("the functions and inferDateOrder take ignoreWeekday", () => {
  const options = { ignoreWeekday: true };
  expect(fn.fromRFC2822(MAIL, options).toISOString()).toBe("2014-07-03T07:00:00.000Z");
  expect(inferDateOrder(["Fri 17/07/2014"])).toBeNull();
  expect(inferDateOrder(["Fri 17/07/2014"], options)).toBe("DMY");
});

test("a weekday that names the day is not ignored", () => {
  const options = { ignoreWeekday: true };
  expect(DateTime.fromISO("2014-W27-4", options).toISODate()).toBe("2014-07-03");
  expect(DateTime.fromFormat("Fri", "EEE", options).weekday).toBe(5);
  const pattern = new Pattern("F EEE MMM y", unicodeDialect);
  expect(pattern.parse("1 Thu Jul 2014", options).toISODate()).toBe("2014-07-03");
});
