import {
  dayjsDialect,
  fromHTMLDateTime,
  Pattern,
  toDateOnly,
  toDateTime,
  toTimeOnly,
} from "zonewise";

const INSTANT = new Date("2024-05-06T20:00Z");

test.each([
  [(options) => toDateTime("2024-05-06T09:00Z", options).hour, 18],
  [(options) => toDateTime({ year: 2024 }, options).offset, 540],
  [(options) => toDateOnly(INSTANT, options).day, 7],
  [(options) => toTimeOnly(INSTANT, options).hour, 5],
  [(options) => fromHTMLDateTime("2024-05-06T09:00Z", options).hour, 18],
  [(options) => new Pattern("YYYY", dayjsDialect).parse("2024", options).offset, 540],
])("%s takes timeZone for zone, and ignores unknown options", (read, expected) => {
  expect(read({ timeZone: "Asia/Tokyo", other: 1 })).toBe(expected);
  expect(read({ timeZone: "Europe/Paris", zone: "Asia/Tokyo" })).toBe(expected);
});
