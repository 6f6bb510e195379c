// The calls that Luxon lacks take Intl's and Temporal's names for options, and ISO text.

import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import * as zonewise from "zonewise";
import * as fn from "zonewise/functions";
import { between, oneOf } from "../support/samples";

const { DateOnly, DateRange, DateTime, IANAZone, Settings, TimeOnly } = zonewise;
const { fromPacked, fromTicks, toPacked, toTicks } = zonewise;

const date = DateOnly.fromISO("2024-06-03");
const time = TimeOnly.fromISO("10:07");
const range = DateRange.fromDates(date, date);
const TOKYO = "Asia/Tokyo";

const CALLS_WITH_A_ZONE = {
  "DateOnly.today": (options) => DateOnly.today(options),
  "TimeOnly.now": (options) => TimeOnly.now(options),
  "DateOnly#toDateTime": (options) => date.toDateTime(options),
  "DateRange#toInterval": (options) => range.toInterval(options),
  "DateOnly#isToday": (options) => DateOnly.fromISO("2024-03-31").isToday(options),
  "DateOnly#toRelativeCalendar": (options) =>
    DateOnly.fromISO("2024-03-31").toRelativeCalendar(options),
  "DateTime#isYesterday": (options) => DateTime.utc(2024, 3, 30, 10).isYesterday(options),
  toSpreadsheetSerial: (options) => zonewise.toSpreadsheetSerial(new Date(0), options),
  fromEpochNanoseconds: (options) => DateTime.fromEpochNanoseconds(0n, options),
  fromPacked: (options) => fromPacked(202406031007, options),
  fromTicks: (options) => fromTicks(638_000_000_000_000_000n, options),
};

/** The arguments of each function, before its options. */
const EVENING = Date.UTC(2024, 2, 30, 20);
const FUNCTION_ARGUMENTS = {
  plus: [EVENING, { months: 1 }],
  minus: [EVENING, { months: 1 }],
  set: [EVENING, { hour: 1 }],
  startOf: [EVENING, "day"],
  endOf: [EVENING, "day"],
  fromObject: [{ year: 2024 }],
  toObject: [EVENING],
  offsetOf: [EVENING],
  toISO: [EVENING],
  toISODate: [EVENING],
  toISOWeekDate: [EVENING],
  toLocaleString: [EVENING, fn.DATE_SHORT],
  toFormat: [EVENING, "HH"],
  toRFC2822: [EVENING],
  fromISO: ["2024-06-03"],
  fromSQL: ["2024-06-03"],
  fromFormat: ["2024", "yyyy"],
};
for (const [name, args] of Object.entries(FUNCTION_ARGUMENTS)) {
  CALLS_WITH_A_ZONE[name] = (options) => fn[name](...args, options);
}

describe.each(Object.entries(CALLS_WITH_A_ZONE))("%s", (_, call) => {
  const shown = (options) => {
    Settings.now = () => EVENING;
    return JSON.stringify(call(options));
  };

  test("takes timeZone for zone", () => {
    expect(shown({ timeZone: TOKYO })).toBe(shown({ zone: TOKYO }));
    expect(shown({ timeZone: "+09:00" })).toBe(shown({ zone: TOKYO }));
    expect(shown({ timeZone: TOKYO })).not.toBe(shown({ zone: "utc" }));
  });

  test("prefers zone, and ignores unknown options", () => {
    expect(shown({ zone: "utc", timeZone: TOKYO, colour: "red" })).toBe(shown({ zone: "utc" }));
  });
});

test.each([
  ["zone", () => DateOnly.today(TOKYO)],
  ["zone", () => TimeOnly.now(TOKYO)],
  ["zone", () => date.toDateTime(TOKYO)],
  ["zone", () => date.toDateTime(IANAZone.create(TOKYO))],
  ["zone", () => range.toInterval(TOKYO)],
  ["zone", () => fn.toISO(0, TOKYO)],
  ["bounds", () => time.isBetween("09:00", "10:07", "[]")],
  ["increment", () => time.round("minute", 15)],
])("a bare %s in place of the options throws (%#)", (name, call) => {
  expect(call).toThrow(`Expected options such as { ${name} }`);
});

test("option zone says whose today is meant, as Temporal counts it", () => {
  const zones = oneOf(TOKYO, "Pacific/Kiritimati", "Pacific/Pago_Pago", "America/Santiago");
  const dayIn = (zone, ms) =>
    Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(zone).toPlainDate();
  const agrees = fc.property(zones, between(0, 47), between(-30, 30), (zone, nowHours, hours) => {
    const nowMs = EVENING + nowHours * 3_600_000;
    Settings.now = () => nowMs;
    const instant = DateTime.fromMillis(nowMs + hours * 3_600_000, { zone: "Europe/Paris" });
    const day = dayIn(zone, +instant);
    const { days } = day.since(dayIn(zone, nowMs));
    for (const value of [instant, DateOnly.fromISO(`${day}`)]) {
      const answers = ["isYesterday", "isToday", "isTomorrow"].map((name) => value[name]({ zone }));
      expect(answers).toEqual([days === -1, days === 0, days === 1]);
      const word = ["yesterday", "today", "tomorrow"][days + 1];
      const text = zonewise.toCalendarText(value, { timeZone: zone, locale: "en" });
      expect(/^(yesterday|today|tomorrow)/.exec(text)?.[0]).toBe(word);
    }
  });
  fc.assert(agrees);
});

test("toCalendarText shows a time, and reads text and the base, in option zone", () => {
  const options = { zone: TOKYO, base: "2024-06-03T16:00Z", locale: "en-US-u-hc-h23" };
  const values = ["2024-06-03T20:08Z", "2024-06-04T05:08", "2024-06-04"];
  expect(values.map((value) => zonewise.toCalendarText(value, options))).toEqual([
    "today at 05:08",
    "today at 05:08",
    "today",
  ]);
});

test("an unknown zone never gives another zone's answer", () => {
  const zone = "Mars/Base";
  const today = DateOnly.today();
  expect([today.isToday({ zone }), today.toRelativeCalendar({ zone })]).toEqual([false, null]);
  expect(zonewise.toSpreadsheetSerial(new Date(0), { zone })).toBeNaN();
  for (const value of [today, DateTime.now()]) {
    expect(() => zonewise.toCalendarText(value, { zone })).toThrow("unsupported zone");
  }
});

test("toSpreadsheetSerial gives back the number that was read in the same zone", () => {
  const options = { zone: TOKYO, numbers: "spreadsheet" } as const;
  const read = zonewise.toDateTime(45460.75, options);
  for (const value of [read.toUTC(), read.toJSDate(), `${read.toUTC()}`, "2024-06-17 18:00"]) {
    expect(zonewise.toSpreadsheetSerial(value, options)).toBe(45460.75);
  }
  // Santiago skips this midnight.
  const skipped = DateOnly.fromISO("2024-09-08");
  expect(zonewise.toSpreadsheetSerial(skipped, { zone: "America/Santiago" })).toBe(45543);
});

describe.each([
  [DateTime.utc(2024, 6, 3), DateTime.utc(2024, 6, 4)],
  [date, date.plus({ days: 1 })],
  [time, time.plus({ hours: 1 })],
])("isBetween of %s", (start, end) => {
  const atEnds = (options) => [start, end].map((value) => value.isBetween(start, end, options));

  test("takes inclusive, unless it is given bounds", () => {
    expect(atEnds({ inclusive: true })).toEqual([true, true]);
    expect(atEnds({ inclusive: false })).toEqual([false, false]);
    expect(atEnds({ inclusive: undefined })).toEqual([true, false]);
    expect(atEnds({ inclusive: true, bounds: "(]" })).toEqual([false, true]);
  });

  test("says what is wrong with Moment's arguments", () => {
    expect(() => start.isBetween(start, end, null, "[]")).toThrow("such as { unit, bounds }");
  });
});

test("round agrees with Temporal in every mode, under Temporal's names", () => {
  const MODES = "ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven";
  const steps = oneOf(["hour", 1], ["hour", 8], ["minute", 15], ["minute", 20], ["second", 30]);
  const rounded = fc.property(
    between(0, 95),
    oneOf(0, 1, 15_000, 450_000, 600_000),
    steps,
    oneOf(...MODES.split(" ")),
    (quarters, extraMs, [smallestUnit, roundingIncrement], roundingMode) => {
      const ours = DateTime.utc(1960, 1, 1).plus(quarters * 900_000 + extraMs);
      const options = { roundingIncrement, roundingMode };
      const theirs = Temporal.PlainDateTime.from(ours.toISO({ includeOffset: false }));
      const expected = theirs
        .round({ smallestUnit, ...options })
        .toString({ fractionalSecondDigits: 3 });
      expect(ours.round(smallestUnit, options).toISO()).toBe(`${expected}Z`);
      const clock = TimeOnly.fromISO(ours.toISOTime({ includeOffset: false }));
      expect(clock.round(smallestUnit, options).toISO()).toBe(expected.slice(11));
    },
  );
  fc.assert(rounded, { numRuns: 1000 });
  const options = { roundingIncrement: 15, roundingMode: "floor" };
  expect(DateTime.utc(2024, 1, 1, 10, 8).round("minute", options).minute).toBe(0);
});

describe("ISO text stands for a value", () => {
  const instant = DateTime.fromISO("2024-06-03T10:07", { zone: TOKYO });
  const COMPARISONS = ["isBefore", "isAfter", "isSameOrBefore", "isSameOrAfter"];

  test.each(["2024-06-02", "2024-06-03", "2024-W23-2"])("the date %s", (text) => {
    const value = DateOnly.fromISO(text);
    const calls = [
      ...COMPARISONS.map((name) => (other) => date[name](other)),
      (other) => date.isBetween(other, other, { bounds: "[]" }),
      (other) => date.diff(other),
      (other) => date.hasSame(other, "week"),
      (other) => date.toRelativeCalendar({ base: other }),
      (other) => [DateOnly.compare(date, other), DateOnly.min(other, date), DateOnly.max(other)],
      (other) => toPacked(other),
    ];
    for (const call of calls) expect(call(text)).toEqual(call(value));
  });

  test.each(["2024-06-03T10:06", "2024-06-03T10:07", "2024-06-03T01:07:00.000000001Z"])(
    "the time %s, in the zone of the value that it is compared with",
    (text) => {
      const value = DateTime.fromISO(text, { zone: TOKYO, precision: "nanosecond" });
      for (const name of COMPARISONS) expect(instant[name](text)).toBe(instant[name](value));
      expect(instant.isBetween(text, "2025-01-01")).toBe(!value.isAfter(instant));
    },
  );

  test("in calls without a value of their own", () => {
    expect(DateOnly.fromISO("2024-05-06").isBefore("2024-06-01")).toBe(true);
    expect(DateTime.compare("2024-06-03T10:07+09:00", "2024-06-03T02:00Z")).toBe(-1);
    expect(toTicks("0001-01-01T00:00:00.0000007Z")).toBe(7n);
    expect(toPacked("2024-03-09T12:30+09:00")).toBe(202403091230);
    expect([TimeOnly.min("10:00", time), TimeOnly.max("10:00", time)].map(String)).toEqual([
      "10:00:00.000",
      "10:07:00.000",
    ]);
  });

  test("a range", () => {
    const june = DateRange.fromISO("2024-06-01/30");
    expect([june.contains("2024-06-03/17"), june.contains("2024-06-03/..")]).toEqual([true, false]);
    expect([june.overlaps("../2024-06-01"), june.abuts("2024-07-01/..")]).toEqual([true, true]);
    expect(june.contains("2024-06-03[Asia/Tokyo]")).toBe(true);
    expect(`${june.intersection("2024-06-15/..")}`).toBe("2024-06-15/2024-06-30");
    expect(`${DateRange.merge([june, "2024-07-01/02"])}`).toBe("2024-06-01/2024-07-02");
  });

  test.each(Object.entries(FUNCTION_ARGUMENTS).filter(([name]) => !name.startsWith("from")))(
    "the first argument of the function %s",
    (name, [epochMs, ...rest]) => {
      const wallTime = new Date(epochMs + 9 * 3_600_000).toISOString().slice(0, -1);
      const call = (first) => fn[name](first, ...rest, { zone: TOKYO });
      expect(call(wallTime)).toEqual(call(epochMs));
    },
  );

  test.each([
    [() => date.isBefore("2024-06"), "it names no day"],
    [() => date.isBefore("2024-06-03T10:07"), 'cannot read "2024-06-03T10:07" as an ISO 8601 date'],
    [() => date.diff("2024-02-30"), "day must be a whole number from 1 to 29, not 30"],
    [() => date.isBefore(instant), "(see toDateOnly), but got the DateTime 2024-06-03T10:07"],
    [() => instant.isBefore(date), "but got the DateOnly 2024-06-03"],
    [() => instant.isBefore("10:07"), "it has no date"],
    [() => time.isBefore("25:00"), "hour must be"],
    [() => range.overlaps("2024-06-17/03"), "end before start"],
    [() => DateRange.merge("2024-06-03/17"), "Expected a list of DateRanges"],
    [() => toPacked("soon"), 'cannot read "soon"'],
    [() => fn.toISO("soon"), 'cannot read "soon"'],
  ])("bad text throws, and says why (%#)", (call, message) => {
    expect(call).toThrow(message);
  });
});

test("DateOnly.fromISO reads the annotations that Temporal writes", () => {
  const iso = Temporal.PlainDate.from("2024-06-01");
  for (const calendarName of ["always", "critical"]) {
    expect(DateOnly.fromISO(iso.toString({ calendarName }))).toEqual(DateOnly.fromISO(`${iso}`));
  }
  const hebrew = DateOnly.fromISO("2024-06-01[u-ca=hebrew]");
  expect([hebrew.toISO(), hebrew.outputCalendar]).toEqual(["2024-06-01", "hebrew"]);
  for (const text of ["2024-06-01[Pacific/Auckland]", "2024-06-01[!America/Lima][x=y]"]) {
    expect(DateOnly.fromISO(text).toISO()).toBe(`${Temporal.PlainDate.from(text)}`);
  }
  for (const text of ["2024-06-01[!x=y]", "2024-06-01[", "2024-06-01[u-ca=iso8601]x"]) {
    expect(() => Temporal.PlainDate.from(text)).toThrow();
    expect(DateOnly.fromISO(text).invalidReason).toBe("unparsable");
  }
});
