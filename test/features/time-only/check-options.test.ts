import { DateOnly, DateRange, IANAZone, roundDuration, TimeOnly, toDuration } from "zonewise";

const date = DateOnly.fromISO("2024-06-03");
const time = TimeOnly.fromISO("10:07");
const range = DateRange.fromDates(date, date);
const TOKYO = "Asia/Tokyo";

test.each([
  ["zone", () => DateOnly.today(TOKYO)],
  ["zone", () => TimeOnly.now(TOKYO)],
  ["zone", () => date.toDateTime(TOKYO)],
  ["zone", () => date.toDateTime(IANAZone.create(TOKYO))],
  ["zone", () => range.toInterval(TOKYO)],
  ["bounds", () => time.isBetween("09:00", "10:07", "[]")],
  ["increment", () => time.round("minute", 15)],
  ["increment", () => roundDuration({ minutes: 7 }, "minute", 15)],
  ["locale", () => toDuration("1.500 s", "de")],
])("a bare %s in place of the options throws (%#)", (name, call) => {
  expect(call).toThrow(`Expected options such as { ${name} }`);
});

test.each([
  ["zone", () => TimeOnly.now({ timeZone: TOKYO })],
  ["zone", () => date.toDateTime({ timeZone: TOKYO })],
  ["zone", () => range.toInterval({ timeZone: TOKYO })],
  ["increment", () => time.round("minute", { roundingIncrement: 15 })],
  ["mode", () => roundDuration(1, "minute", { increment: 6, roundingMode: "ceil" })],
  ["referenceDate", () => roundDuration({ hours: 23 }, "day", { relativeTo: date })],
])("Temporal's name for %s throws (%#)", (name, call) => {
  expect(call).toThrow(`is called ${name} here`);
});

test("the index from map passes, and so does Temporal's name beside ours", () => {
  expect(["1h", "2h"].map(toDuration).map(String)).toEqual(["PT1H", "PT2H"]);
  expect(date.toDateTime({ zone: TOKYO, timeZone: TOKYO }).zoneName).toBe(TOKYO);
});
