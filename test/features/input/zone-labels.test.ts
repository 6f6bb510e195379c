import { Settings, toDateOnly, toDateTime } from "zonewise";

test.each([
  ["Oct 17, 2025 3:00 PM ET", "America/New_York", "2025-10-17T19:00"],
  ["Oct 17, 2025 3:00 PM Eastern Time", "America/New_York", "2025-10-17T19:00"],
  ["Jan 17, 2025 3:00 PM PT", "Asia/Tokyo", "2025-01-17T23:00"],
  ["Oct 17, 2025 3:00 PM (Central)", "utc", "2025-10-17T20:00"],
  ["Oct 17, 2025 3:00 PM Pacific Daylight Time", "utc", "2025-10-17T22:00"],
  ["Oct 17, 2025 15:00 India Standard Time", "utc", "2025-10-17T09:30"],
  ["Oct 17, 2025 15:00 Japan Time", "utc", "2025-10-17T06:00"],
  ["Oct 17, 2025 15:00 Coordinated Universal Time", "Asia/Tokyo", "2025-10-17T15:00"],
  ["Oct 26, 2025 02:30 Central European Standard Time", "utc", "2025-10-26T01:30"],
  ["Fri Oct 17 15:04:05 CST 2025", "Asia/Shanghai", "2025-10-17T07:04"],
  ["Fri Jan  9 15:04:05 IST 2026", "Asia/Jerusalem", "2026-01-09T13:04"],
  ["Sun Oct 26 01:30:00 IST 2025", "Asia/Jerusalem", "2025-10-25T23:30"],
  ["Sun Oct 26 01:30:00 IDT 2025", "Asia/Jerusalem", "2025-10-25T22:30"],
  ["Fri Oct 17 15:04:05 MSK 2025", "Europe/Moscow", "2025-10-17T12:04"],
  ["Fri Oct 17 15:04:05 PST 2025", "Asia/Manila", "2025-10-17T07:04"],
  ["Fri Oct 17 15:04:05 ICT 2025", "Asia/Bangkok", "2025-10-17T08:04"],
  ["Fri Oct 17 15:04:05 PET 2025", "America/Lima", "2025-10-17T20:04"],
  ["Fri Oct 17 15:04:05 AST 2025", "Asia/Riyadh", "2025-10-17T12:04"],
  ["2025-10-17 09:00:00-10:00", "utc", "2025-10-17T19:00"],
  ["2025-10-17 09:00 -10:00", "utc", "2025-10-17T19:00"],
  ["2025-10-17 09:00-1000", "utc", "2025-10-17T19:00"],
  ["2025-10-17T09:00-10:00", "utc", "2025-10-17T19:00"],
  ["1880-01-01 00:00:00-04:56:02", "utc", "1880-01-01T04:56"],
])("%j in %s", (text, zone, expected) => {
  const time = toDateTime(text, { zone });
  expect(time.invalidExplanation ?? time.toUTC().toISO().slice(0, 16)).toBe(expected);
  expect(time.zone.equals(toDateTime(0, { zone }).zone)).toBe(true);
  expect(toDateOnly(text).isValid).toBe(true);
});

test.each([
  ["Oct 17, 2025 15:00 AST", "Europe/Istanbul", /"AST" names no single zone/],
  ["Oct 17, 2025 15:00 ICT", "Asia/Tokyo", /"ICT" names no single zone/],
  ["Jul 17, 2025 15:00 Pacific Standard Time", "utc", /names no single zone/],
  ["Jul 17, 2025 15:00 MT", "America/Phoenix", /America\/Denver or the zone in use/],
])("%j in %s is invalid", (text, zone, cause) => {
  expect(toDateTime(text, { zone }).invalidExplanation).toMatch(cause);
});

test("the default zone does not change what a usual abbreviation means", () => {
  Settings.defaultZone = "Asia/Manila";
  expect(toDateTime("Jan 17, 2025 15:00 PST").toUTC().hour).toBe(23);
});

test("setZone keeps the zone that ET stands for", () => {
  expect(toDateTime("Oct 17, 2025 3pm ET", { setZone: true }).zoneName).toBe("America/New_York");
});

test.each(["en-US", "fr", "zh-CN"])("the long names that %s writes need no zone", (locale) => {
  for (const timeZone of ["America/Chicago", "Europe/Paris", "Asia/Kolkata", "Australia/Sydney"]) {
    for (const epochMs of [Date.UTC(2024, 0, 9, 5), Date.UTC(2024, 6, 9, 15)]) {
      const style = { dateStyle: "full", timeStyle: "full", timeZone } as const;
      const time = toDateTime(new Date(epochMs).toLocaleString(locale, style), { locale });
      expect(time.invalidExplanation ?? +time).toBe(epochMs);
    }
  }
});
