import fc from "fast-check";
import { DateTime, Duration, IANAZone, Settings } from "zonewise";
import * as fn from "zonewise/functions";
import {
  between,
  instantIn,
  LOCALES,
  oneOf,
  presetsOf,
  someOf,
  UNITS,
  ZONES,
} from "../../support/samples";

const instant = instantIn(1880, 2100);
const view = someOf({
  zone: oneOf(
    ...ZONES,
    "system",
    "default",
    "US/Eastern",

    "UTC+0",
    90,
    IANAZone.create("Asia/Baku"),
    "Mars/Base",
  ),
  locale: oneOf(...LOCALES.slice(0, 12), "ar-EG", "th", ["tlh", "de"]),
  numberingSystem: oneOf("beng"),
  outputCalendar: oneOf("persian"),
  weekSettings: oneOf({ firstDay: 3, minimalDays: 2, weekend: [5] }),
});
const withView = (shape) => fc.tuple(view, someOf(shape)).map(([a, b]) => ({ ...a, ...b }));
const disambiguation = oneOf("compatible", "earlier", "later", "reject");
const clock = { hour: between(0, 24), minute: between(0, 60), millisecond: between(0, 999) };
const fields = fc.oneof(
  someOf({ year: between(1900, 2100), month: between(1, 13), day: between(1, 31), ...clock }),
  someOf({ weekYear: between(1990, 2040), weekNumber: between(1, 53), weekday: between(1, 7) }),
  someOf({
    localWeekNumber: between(1, 53),
    localWeekday: between(1, 7),
    ordinal: between(1, 366),
  }),
  oneOf({ year: 2024, month: 3, day: 10, hour: 2 }, { year: 2024, month: 11, day: 3, hour: 1 }),
);

/** What a call gives, with a `DateTime` as a `Date` and an invalid one as the error to expect. */
function outcome(call) {
  try {
    const result = call();
    if (!DateTime.isDateTime(result)) return result;
    if (result.isValid) return result.toJSDate();
    return `RangeError: ${result.invalidReason}: ${result.invalidExplanation}`;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

function sameFactory(name, ...inputs) {
  fc.assert(
    fc.property(fc.tuple(...inputs), (args) => {
      expect(outcome(() => fn[name](...args))).toEqual(outcome(() => DateTime[name](...args)));
    }),
  );
}

function sameMethod(name, inputs, options, method = (time, ...args) => time[name](...args)) {
  fc.assert(
    fc.property(instant, fc.boolean(), fc.tuple(...inputs), options, (ms, asDate, args, given) => {
      const time = DateTime.fromMillis(ms, given);
      expect(outcome(() => fn[name](asDate ? new Date(ms) : ms, ...args, given))).toEqual(
        outcome(() => (time.isValid ? method(time, ...args, given) : time)),
      );
    }),
  );
}

const textBy = (write) =>
  fc
    .tuple(instant, oneOf(...ZONES), oneOf(99, 99, 99, 10, 16, 19))
    .map(([ms, zone, length]) => write(DateTime.fromMillis(ms, { zone })).slice(0, length));

describe("each function equals its method", () => {
  const reading = withView({
    disambiguation,
    setZone: fc.boolean(),
    onOffsetConflict: oneOf("instant", "reject"),
  });

  test("fromISO", () => {
    const odd = oneOf(
      "2024-02-30",
      "09:30",
      "2024-05-06T09:00+05:00[Europe/Paris]",
      "2024-05-06T09:00[Mars/Base]",
      "2024-05-06T09:00[+03:00]",
    );
    sameFactory(
      "fromISO",
      fc.oneof(
        textBy((time) => time.toISO({ extendedZone: true })),
        odd,
      ),
      reading,
    );
  });
  test("fromHTTP", () =>
    sameFactory(
      "fromHTTP",
      textBy((time) => time.toHTTP()),
      reading,
    ));
  test("fromRFC2822", () =>
    sameFactory(
      "fromRFC2822",
      textBy((time) => time.toRFC2822()),
      reading,
    ));
  test("fromSQL", () =>
    sameFactory(
      "fromSQL",
      textBy((time) => time.toSQL({ includeZone: true })),
      reading,
    ));
  test("fromFormat", () => {
    const format = "d MMMM yyyy HH:mm z";
    sameFactory(
      "fromFormat",
      textBy((time) => time.toFormat(format)),
      oneOf(format, ["D", format]),
      reading,
    );
  });
  test("fromObject", () => sameFactory("fromObject", fields, withView({ disambiguation })));

  test("toObject", () => sameMethod("toObject", [], view));
  test("offsetOf", () => sameMethod("offsetOf", [], view, (time) => time.offset));
  test("toISO", () => {
    const flag = fc.boolean();
    const shape = {
      format: oneOf("basic"),
      extendedZone: flag,
      includeOffset: flag,
      suppressMilliseconds: flag,
      precision: oneOf("hour", "day"),
    };
    sameMethod("toISO", [], withView(shape));
  });
  test("toISODate", () => sameMethod("toISODate", [], withView({ format: oneOf("basic") })));
  test("toISOWeekDate", () => sameMethod("toISOWeekDate", [], view));
  test("toRFC2822", () => sameMethod("toRFC2822", [], view));
  test("toFormat", () => {
    const format = oneOf("cccc d LLLL y G", "ii-nn HH:mm:ss.SSS ZZ", "z ZZZZ ZZZZZ", "ffff", "X");
    sameMethod("toFormat", [format], view, (time, tokens) => time.toFormat(tokens));
  });
  test("toLocaleString", () => {
    const preset = oneOf(
      undefined,
      { timeStyle: "full" },
      ...presetsOf(DateTime).map((name) => fn[name]),
    );
    sameMethod("toLocaleString", [preset], view, (time, style) => time.toLocaleString(style));
  });

  const duration = fc.oneof(
    someOf(Object.fromEntries(UNITS.map((unit) => [unit, between(-50, 50)]))),
    oneOf(90_000, Duration.fromISO("P1M2DT3H"), Duration.invalid("none"), { fortnights: 1 }),
  );
  test.each(["plus", "minus"])("%s", (name) =>
    sameMethod(name, [duration], withView({ disambiguation })),
  );
  test("set", () => sameMethod("set", [fields], withView({ disambiguation })));
  test.each(["startOf", "endOf"])("%s", (name) =>
    sameMethod(name, [oneOf(...UNITS)], withView({ useLocaleWeeks: fc.boolean() })),
  );
});

test("the presets are those of DateTime", () => {
  for (const name of presetsOf(DateTime)) expect(fn[name]).toBe(DateTime[name]);
});

test("known conversions come out right", () => {
  const sent = fn.fromHTTP("Sun, 06 Nov 1994 08:49:37 GMT");
  expect(fn.toISO(sent, { zone: "Asia/Kolkata" })).toBe("1994-11-06T14:19:37.000+05:30");
  const fold = { year: 2024, month: 10, day: 27, hour: 2, minute: 20 };
  expect(fn.fromObject(fold, { zone: "Europe/Berlin", disambiguation: "later" })).toEqual(
    new Date("2024-10-27T01:20Z"),
  );
  expect(fn.toObject(0, { zone: "Asia/Tokyo" }).hour).toBe(9);
  const zone = "America/Santiago";
  const next = fn.plus(new Date("2024-09-07T16:00Z"), { days: 1 }, { zone });
  expect(fn.startOf(next, "day", { zone })).toEqual(new Date("2024-09-08T04:00Z"));
  const paris = { zone: "Europe/Paris", locale: "de" };
  expect(fn.toLocaleString(new Date("2024-05-06T07:00Z"), fn.DATETIME_MED, paris)).toBe(
    "6. Mai 2024, 09:00",
  );
});

test("defaults are those of Settings", () => {
  Object.assign(Settings, { defaultZone: "Asia/Tokyo", defaultLocale: "fr" });
  expect(fn.toLocaleString(0, fn.DATETIME_MED)).toBe("1 janv. 1970, 09:00");
  expect(fn.fromISO("10:00")).toEqual(new Date("2024-05-06T01:00Z"));
});

test("a zone in the wrong place is used or refused, and never passed over", () => {
  expect(fn.toLocaleString(0, { zone: "America/New_York", locale: "de" })).toBe("31.12.1969");
  expect(() => fn.offsetOf(0, "Asia/Tokyo")).toThrow(/options.*Asia\/Tokyo/);
  expect(() => fn.fromISO("2024-05-06", "Asia/Tokyo")).toThrow(/options.*Asia\/Tokyo/);
  expect(() => fn.toFormat(0, "HH", "Asia/Tokyo")).toThrow(/options.*Asia\/Tokyo/);
});

test("bad data throws a RangeError that names it", () => {
  expect(() => fn.fromISO("2024-02-30")).toThrow(RangeError);
  expect(() => fn.fromISO("2024-02-30")).toThrow(/2024-02-30/);
  for (const bad of [new Date(NaN), NaN, "soon", null, undefined, 9e15]) {
    expect(() => fn.toISO(bad)).toThrow(RangeError);
  }
});
