import fc from "fast-check";
import { DateTime, Duration, Interval, toDateTime } from "zonewise";
import { between, instantIn, LOCALES, oneOf, someOf, UNITS, ZONES } from "../../support/samples";

const zone = oneOf(...ZONES, "UTC-9:30", "UTC+14", "Etc/GMT+5");
const look = someOf({
  locale: oneOf(...LOCALES),
  numberingSystem: oneOf("arab"),
  outputCalendar: oneOf("persian"),
});
const timeIn = (instant) =>
  fc
    .tuple(instant, zone, look)
    .map(([ms, zone, options]) => DateTime.fromMillis(ms, { zone, ...options }));
const anyTime = timeIn(
  fc.oneof(instantIn(1800, 2100), instantIn(-200, 200), between(-8.6e15, 8.6e15)),
);
const holds = (...parts) => fc.assert(fc.property(...parts), { includeErrorInReport: true });

test("ISO and SQL text is read back, nanoseconds included", () =>
  holds(
    anyTime,
    oneOf(0, 1, 1000, 999_999),
    oneOf("basic", "extended"),
    (coarse, extra, format) => {
      const nanos = coarse.toEpochNanoseconds() + BigInt(extra);
      const time = DateTime.fromEpochNanoseconds(nanos, { zone: coarse.zone });
      const options = { precision: "nanosecond", setZone: true };
      const zoned = DateTime.fromISO(time.toISO({ format, extendedZone: true }), options);
      const results = [
        zoned,
        DateTime.fromISO(time.toISO({ format }), options),
        DateTime.fromSQL(time.toSQL(), options),
      ];
      expect(results.map((each) => each.toEpochNanoseconds())).toEqual([nanos, nanos, nanos]);
      expect(zoned.offset).toBeCloseTo(time.offset);
      expect(Date.parse(coarse.toISO())).toBe(+coarse);
      expect(DateTime.fromISO(time.toISOWeekDate()).toISODate()).toBe(time.toISODate());
      expect(DateTime.fromSQL(time.toSQL({ includeZone: true }), options).toObject()).toEqual(
        time.toObject(),
      );
    },
  ));

test("mail and HTTP dates are read back under any locale", () =>
  holds(timeIn(instantIn(1, 9999)), (time) => {
    const seconds = time.toUnixInteger();
    expect([
      DateTime.fromRFC2822(time.toRFC2822()).toSeconds(),
      DateTime.fromHTTP(time.toHTTP()).toSeconds(),
    ]).toEqual([seconds, seconds]);
    expect(time.toHTTP()).toBe(time.toJSDate().toUTCString());
  }));

test("durations are read back, and keep their length when rescaled", () => {
  const amount = fc.oneof(
    between(-1000, 1000),
    between(-1e6, 1e6).map((n) => n / 1000),
  );
  const amounts = (units) =>
    someOf(
      Object.fromEntries(
        units.map((unit) => [unit, unit.endsWith("second") ? between(-5000, 5000) : amount]),
      ),
    );
  holds(amounts(UNITS.filter((unit) => unit !== "quarter")), (values) => {
    const duration = Duration.fromObject(values);
    expect(+Duration.fromISO(duration.toISO())).toBeCloseTo(+duration, 1);
  });
  holds(amounts(UNITS.slice(3)), (values) => {
    const duration = Duration.fromObject(values);
    for (const same of [duration.rescale(), duration.shiftToAll(), duration.normalize()])
      expect(+same).toBeCloseTo(+duration, 1);
  });
});

test("intervals are read back", () =>
  holds(
    timeIn(instantIn(1800, 2100)),
    between(0, 1e11),
    fc.boolean(),
    (start, ms, extendedZone) => {
      const read = Interval.fromISO(Interval.after(start, ms).toISO({ extendedZone }));
      expect([+read.start, +read.end]).toEqual([+start, +start + ms]);
    },
  ));

describe.each(LOCALES)("in %s", (locale) => {
  const FORMATS = [
    "yyyy-MM-dd HH:mm:ss.SSS ZZ",
    "EEEE d MMMM y G, h:mm:ss.u a z",
    "ccc LLL d yyyy H m s S ZZZ",
    "kkkk WW c HH mm ss SSS Z",
    "x",
  ];
  const recent = (numberingSystem) =>
    fc
      .tuple(instantIn(1975, 2050), oneOf(...ZONES))
      .map(([ms, zone]) => DateTime.fromMillis(ms, { zone, locale, numberingSystem }));

  test.each([undefined, "deva"])(
    "tokens are read back with numbering system %s",
    (numberingSystem) => {
      for (const time of fc.sample(recent(numberingSystem), 8)) {
        for (const format of FORMATS) {
          const text = time.toFormat(format);
          const read = DateTime.fromFormat(text, format, { locale, numberingSystem });
          expect([text, read.invalidExplanation, +read]).toEqual([text, null, +time]);
        }
      }
    },
  );

  test("macros and presets are read back", () => {
    const macros = ["D", "t", "T", "f", "F"].flatMap((letter) =>
      [1, 2, 3, 4].map((count) => letter.repeat(count)),
    );
    for (const time of fc.sample(recent(), 5)) {
      const options = { locale, zone: time.zone };
      for (const macro of macros) {
        // A time alone is today's, when its zone may have another name.
        const value = /^t/i.test(macro) ? DateTime.local(options).set({ hour: time.hour }) : time;
        const text = value.toFormat(macro);
        const read = DateTime.fromFormat(text, macro, options);
        expect([read.invalidExplanation, read.toFormat(macro), read.toISODate()]).toEqual([
          null,
          text,
          value.toISODate(),
        ]);
      }
      // These two presets have no macro.
      for (const preset of [DateTime.DATE_MED_WITH_WEEKDAY, DateTime.DATETIME_MED_WITH_WEEKDAY]) {
        const text = time.toLocaleString(preset);
        const read = toDateTime(text, options);
        expect(read.invalidExplanation ?? read.toLocaleString(preset)).toBe(text);
      }
    }
  });
});
