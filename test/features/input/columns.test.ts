import fc from "fast-check";
import {
  DateOnly,
  DateTime,
  inferDateOrder,
  Settings,
  TimeOnly,
  toDateOnly,
  toDateTime,
  toSpreadsheetSerial,
} from "zonewise";
import { instantIn } from "../../support/samples";

describe("option numbers", () => {
  test.each([
    ["45947.625", { numbers: "spreadsheet", zone: "Europe/Oslo" }, "2025-10-17T15:00:00.000+02:00"],
    [" 45947,625 ", { numbers: "spreadsheet" }, "2025-10-17T15:00:00.000Z"],
    [45947.3333333333, { numbers: "spreadsheet" }, "2025-10-17T08:00:00.000Z"],
    [
      45746.104166666664,
      { numbers: "spreadsheet", zone: "Europe/Oslo" },
      "2025-03-30T03:30:00.000+02:00",
    ],
    [1, { numbers: "spreadsheet" }, "1900-01-01T00:00:00.000Z"],
    ["2025", { numbers: "spreadsheet" }, "1905-07-17T00:00:00.000Z"],
    [2958465, { numbers: "spreadsheet" }, "9999-12-31T00:00:00.000Z"],
    [0, { numbers: "spreadsheet1904" }, "1904-01-01T00:00:00.000Z"],
    ["17 Oct 2025", { numbers: "spreadsheet" }, "2025-10-17T00:00:00.000Z"],
    ["1760713445", { numbers: "seconds" }, "2025-10-17T15:04:05.000Z"],
    [1760713445.001, { numbers: "seconds" }, "2025-10-17T15:04:05.001Z"],
    ["-1.25", { numbers: "seconds" }, "1969-12-31T23:59:58.750Z"],
    ["1760713445123", { numbers: "milliseconds" }, "2025-10-17T15:04:05.123Z"],
    [45947, {}, "1970-01-01T00:00:45.947Z"],
  ])("%j with %j", (value, options, expected) => {
    const time = toDateTime(value, options);
    expect(time.invalidExplanation ?? time.toISO()).toBe(expected);
  });

  test("keeps nanoseconds if asked", () => {
    const options = { numbers: "seconds", precision: "nanosecond" } as const;
    expect(toDateTime("1760713445.123456789", options).subMsNanos).toBe(456_789);
  });

  test("gives dates, in both systems", () => {
    const dates = [59, 60, 61].map((day) => toDateOnly(day, { numbers: "spreadsheet" }).toISO());
    expect(dates).toEqual(["1900-02-28", null, "1900-03-01"]);
    expect(toDateOnly(44485, { numbers: "spreadsheet1904" }).toISO()).toBe("2025-10-17");
  });

  test.each([
    [60.5, undefined, /29 February 1900/],
    [0.5, undefined, /toTimeOnly/],
    [-1, undefined, /negative/],
    ["20251017", undefined, /after the year 9999/],
    ["45,947", undefined, /decimals or thousands/],
    ["45.947", "de", /decimals or thousands/],
  ])("%j is no spreadsheet's date", (value, locale, cause) => {
    expect(toDateTime(value, { numbers: "spreadsheet", locale }).invalidExplanation).toMatch(cause);
  });

  test("refuses what is no number, and a meaning that it lacks", () => {
    for (const value of [NaN, Infinity]) {
      expect(toDateTime(value, { numbers: "spreadsheet" }).isValid).toBe(false);
    }
    expect(() => toDateTime(1, { numbers: "days" })).toThrow(/numbers to be one of/);
  });
});

describe("toSpreadsheetSerial", () => {
  test("writes the wall time", () => {
    Settings.defaultZone = "America/New_York";
    const inTokyo = DateTime.fromISO("2025-10-17T18:00", { zone: "Asia/Tokyo" });
    expect(toSpreadsheetSerial(inTokyo)).toBe(45947.75);
    expect(toSpreadsheetSerial("2025-10-17T18:00+09:00")).toBe(45947.75);
    expect(toSpreadsheetSerial(new Date("2025-10-17T22:00Z"))).toBe(45947.75);
    expect(toSpreadsheetSerial(DateOnly.fromISO("2025-10-17"), { from1904: true })).toBe(44485);
    expect(toSpreadsheetSerial(TimeOnly.fromISO("18:00"))).toBe(0.75);
    expect(["1900-02-28", "1900-03-01"].map((text) => toSpreadsheetSerial(text))).toEqual([59, 61]);
  });

  test("gives NaN for what a spreadsheet cannot hold", () => {
    for (const text of ["1899-12-31", "+010000-01-01", "soon"]) {
      expect(toSpreadsheetSerial(text)).toBeNaN();
    }
    expect(toSpreadsheetSerial("1903-12-31", { from1904: true })).toBeNaN();
  });

  test("is read back to the millisecond", () => {
    fc.assert(
      fc.property(instantIn(1904, 9999), fc.boolean(), (epochMs, from1904) => {
        const serial = toSpreadsheetSerial(epochMs, { from1904 });
        const numbers = from1904 ? "spreadsheet1904" : "spreadsheet";
        expect([serial, `${serial}`].map((cell) => +toDateTime(cell, { numbers }))).toEqual([
          epochMs,
          epochMs,
        ]);
      }),
    );
  });
});

describe("inferDateOrder", () => {
  test.each([
    [["05/06/2024", "", "17/06/2024"], "DMY"],
    [["17/06/2024"], "DMY"],
    [["6/17/24 9:30 PM", " ", null, "2024-05-06", new Date(0)], "MDY"],
    [["99/12/05", "24/05/06"], "YMD"],
    [["05/06/2024"], null],
    [["17/06/24"], null],
    [["2024-05-06"], null],
    [["13/06/2024", "06/13/2024"], null],
    [["17/06/2024", "n/a"], null],
    [[], null],
  ])("%j has the order %s", (texts, expected) => {
    Settings.throwOnInvalid = true;
    expect(inferDateOrder(texts)).toBe(expected);
  });

  test("takes the options that the cells need", () => {
    expect(inferDateOrder(["17/6", "45947"], { year: 2025, numbers: "spreadsheet" })).toBe("DMY");
  });

  test("refuses one text in place of a list", () => {
    expect(() => inferDateOrder("17/06/2024")).toThrow(/a list of texts/);
  });
});
