import { resolve } from "node:path";
import fc from "fast-check";
import { DateTime, Interval, Settings } from "zonewise";
import { toLocaleString } from "zonewise/functions";
import { createZone, useZoneRules } from "zonewise/tzdb";
import { inNewProcess } from "../../support/child";
import { between, instantIn, LOCALES, oneOf } from "../../support/samples";

const Real = Intl.DateTimeFormat;
const ZONES = Intl.supportedValuesOf("timeZone");
const FULL = DateTime.DATETIME_FULL;

afterEach(() => {
  Intl.DateTimeFormat = Real;
  Settings.resetCaches();
});

describe("on the host's rules", () => {
  const locales = oneOf(...LOCALES, "el", "th", "fa", "en-ZA");
  const styles = oneOf(
    FULL,
    DateTime.DATETIME_HUGE_WITH_SECONDS,
    DateTime.TIME_24_WITH_SHORT_OFFSET,
    DateTime.DATETIME_MED,
    { dateStyle: "medium", timeStyle: "long" },
    { timeStyle: "full", numberingSystem: "deva" },
    { era: "short", hour: "numeric", timeZoneName: "shortGeneric" },
    { hour: "numeric", timeZoneName: "longOffset", numberingSystem: "arab" },
  );
  const zones = oneOf(...ZONES, "Etc/GMT+3", "US/Hawaii");

  test("text, the timeZone option, the functions and ranges are exactly Intl's", () => {
    const cases = fc.tuple(locales, styles, zones, instantIn(1960, 2040), between(0, 2e10));
    fc.assert(
      fc.property(cases, ([locale, style, zone, ms, length]) => {
        const intl = new Real(locale, { ...style, timeZone: zone });
        const time = DateTime.fromMillis(ms, { zone, locale });
        const expected = intl.format(ms);
        expect(time.toLocaleString(style)).toBe(expected);
        expect(time.toLocaleParts(style)).toEqual(intl.formatToParts(ms));
        expect(time.toUTC().toLocaleString({ ...style, timeZone: zone })).toBe(expected);
        expect(toLocaleString(ms, style, { zone, locale })).toBe(expected);
        expect(Interval.after(time, length).toLocaleString(style)).toBe(
          intl.formatRange(ms, ms + length),
        );
      }),
      { numRuns: 250 },
    );
  });

  test("zones that share their names still get Intl's, in whatever order they are asked", () => {
    const failures = inNewProcess(
      (zonewise) => {
        const { checkZoneNames, sampleZones } = globalThis.require(process.env.CHECKS);
        const zones = Intl.supportedValuesOf("timeZone").filter((zone) =>
          /^(Europe|Africa)|Adak|Honolulu/.test(zone),
        );
        const samples = sampleZones(zones);
        return ["en-ZA", "en-US", "el"].flatMap((tag) => checkZoneNames(zonewise, tag, samples));
      },
      { env: { CHECKS: resolve(__dirname, "../../every-locale/checks.cjs") } },
    );
    expect(failures).toEqual([]);
  });

  test("a generic name that changes and changes back within days is Intl's on every call", () => {
    const style = { hour: "numeric", timeZoneName: "longGeneric" };
    const intl = new Real("en-US", { ...style, timeZone: "Asia/Damascus" });
    const hours = Array.from({ length: 24 * 8 }, (_, hour) => Date.UTC(2022, 2, 21, hour));
    const options = { zone: "Asia/Damascus", locale: "en-US" };
    expect(hours.map((ms) => DateTime.fromMillis(ms, options).toLocaleString(style))).toEqual(
      hours.map((ms) => intl.format(ms)),
    );
  });

  test("the name of a host zone that is only a rule follows a change of that rule", () => {
    const names = inNewProcess(({ DateTime }) =>
      ["JST-9", "UTC-7"].map((tz) => {
        process.env.TZ = tz;
        return DateTime.fromMillis(17e11, { locale: "en-US" }).offsetNameShort;
      }),
    );
    expect(names).toEqual(["GMT+9", "GMT+7"]);
  });

  test("an unknown timeZone throws a RangeError, as in Intl", () => {
    expect(() => DateTime.now().toLocaleString({ timeZone: "local" })).toThrow(RangeError);
  });

  test("every zone in eight locales takes fewer formatters than pairs, and then no more", () => {
    let made = 0;
    Intl.DateTimeFormat = class extends Real {
      constructor(...args) {
        super(...args);
        made++;
      }
    };
    Settings.resetCaches();
    const tags = "en-US de fr ja ar ru th fa".split(" ");
    const writeAll = () => {
      for (const zone of ZONES) {
        for (const locale of tags) {
          const time = DateTime.fromMillis(1.72e12, { zone, locale });
          time.toLocaleString(FULL);
          time.toLocaleString({ ...DateTime.TIME_WITH_SHORT_OFFSET, timeZone: zone });
          time.toFormat("EEEE d MMMM ZZZZ");
          expect(time.offsetNameShort).not.toBeNull();
        }
      }
    };
    writeAll();
    expect(made).toBeLessThan(0.75 * ZONES.length * tags.length);
    made = 0;
    writeAll();
    expect(made).toBe(0);
  });
});

describe("on supplied rules", () => {
  const ms = Date.UTC(2024, 0, 15, 20);
  let undo = () => {};
  afterEach(() => undo());

  /** Gives one zone a constant offset, as the smallest TZif file of version 1. */
  function supply(zone, offsetSeconds) {
    const bytes = Buffer.alloc(54);
    bytes.write("TZif");
    bytes.writeUInt32BE(1, 36);
    bytes.writeUInt32BE(4, 40);
    bytes.writeInt32BE(offsetSeconds, 44);
    bytes.write("ABC", 50);
    undo = useZoneRules((name) => (name === zone ? bytes : undefined));
  }

  test.each([
    ["America/Vancouver", -7 * 3600, "America/Phoenix"],
    ["America/Vancouver", 5.75 * 3600, "Asia/Kathmandu"],
    ["America/Vancouver", -3.5 * 3600, "America/St_Johns"],
    ["Africa/Casablanca", 0, "UTC"],
    ["America/Newtown", 10.5 * 3600, "Australia/Adelaide"],
  ])("%s at %d s has the wall time and the localized offset of %s", (zone, seconds, model) => {
    supply(zone, seconds);
    for (const locale of ["en-US", "fr", "fi", "ar-EG", "fa", "am"]) {
      for (const length of ["short", "long"]) {
        const style = { ...FULL, timeZoneName: length };
        const intl = new Real(locale, {
          ...FULL,
          timeZoneName: `${length}Offset`,
          timeZone: model,
        });
        const expected = intl.format(ms);
        const name = intl.formatToParts(ms).find(({ type }) => type === "timeZoneName").value;
        const time = DateTime.fromMillis(ms, { zone, locale });
        expect(time.toLocaleString(style)).toBe(expected);
        expect(time.toUTC().toLocaleString({ ...style, timeZone: zone })).toBe(expected);
        expect(toLocaleString(ms, style, { zone, locale })).toBe(expected);
        expect(time.toFormat(length === "short" ? "ZZZZ" : "ZZZZZ")).toBe(name);
        expect(length === "short" ? time.offsetNameShort : time.offsetNameLong).toBe(name);
      }
      const range = Interval.after(DateTime.fromMillis(ms, { zone, locale }), { hours: 1 });
      const clock = DateTime.TIME_SIMPLE;
      const inModel = (style) =>
        new Real(locale, { ...style, timeZone: model }).formatRange(ms, ms + 3_600_000);
      expect(range.toLocaleString(clock)).toBe(inModel(clock));
    }
  });

  test("a range shows the offset, unless the host agrees at both ends", () => {
    supply("America/Vancouver", -7 * 3600);
    const range = (text) =>
      Interval.fromISO(text, { zone: "America/Vancouver", locale: "en-US" }).toLocaleString(FULL);
    expect(range("2024-01-15T09:00/10:00")).toMatch(/9:00.*10:00.AM GMT-7$/);
    expect(range("2024-07-15T09:00/10:00")).toMatch(/9:00.*10:00.AM PDT$/);
    expect(range("2024-07-15T09:00/2024-12-15T10:00")).toMatch(/9:00.AM PDT.*10:00.AM GMT-7$/);
  });

  test("a value made under other rules keeps a name that fits its own wall time", () => {
    const make = () => DateTime.fromMillis(ms, { zone: "America/Vancouver", locale: "en-US" });
    const show = (time) => [time.toFormat("h:mm ZZZZ"), time.toFormat("ttt").replace(/:00.PM/, "")];
    const before = make();
    expect(show(before)).toEqual(["12:00 PST", "12:00 PST"]);
    supply("America/Vancouver", -7 * 3600);
    const during = make();
    expect(show(before)).toEqual(["12:00 PST", "12:00 PST"]);
    expect(show(during)).toEqual(["1:00 GMT-7", "1:00 GMT-7"]);
    undo();
    expect(show(during)).toEqual(["1:00 GMT-7", "1:00 GMT-7"]);
    expect(show(make())).toEqual(["12:00 PST", "12:00 PST"]);
  });

  test("the system zone is corrected too", () => {
    const [text, hostOffset] = inNewProcess(
      ({ DateTime, useBundledZoneRules }) => {
        useBundledZoneRules();
        const ms = Date.UTC(2026, 11, 24, 20);
        const time = DateTime.fromMillis(ms, { locale: "en-US" });
        return [time.toLocaleString(DateTime.DATETIME_FULL), new Date(ms).getTimezoneOffset()];
      },
      { env: { TZ: "America/Vancouver" } },
    );
    expect(text).toMatch(hostOffset === 420 ? /1:00.PM / : /1:00.PM GMT-7$/);
  });

  test("a zone from createZone shows its own wall time and letters, even under an IANA name", () => {
    const zone = createZone("America/Vancouver", "MST7");
    const time = DateTime.fromMillis(ms, { zone, locale: "en-US" });
    expect(time.toLocaleString(FULL)).toMatch(/1:00.PM MST$/);
    expect(Interval.after(time, { hours: 1 }).toLocaleString(FULL)).toMatch(/1:00.*2:00.PM MST$/);
  });
});
