import fc from "fast-check";
import { DateTime, Settings } from "zonewise";
import { inNewProcess } from "../../support/child";
import { instantIn, LOCALES, oneOf, presetsOf } from "../../support/samples";
import { transitionsOf } from "../../support/transitions";

const Real = Intl.DateTimeFormat;
afterEach(() => {
  Intl.DateTimeFormat = Real;
  Settings.resetCaches();
});

test("looked-up text and parts are exactly those of Intl", () => {
  const zones = oneOf("America/New_York", "Asia/Kolkata", "Europe/Dublin");
  const instants = fc.array(fc.oneof(instantIn(1700, 2300), instantIn(2024, 2025)), {
    minLength: 30,
    maxLength: 30,
  });
  const presets = oneOf(...presetsOf(DateTime));
  fc.assert(
    fc.property(oneOf(...LOCALES, "ca"), presets, zones, instants, (locale, name, zone, list) => {
      const intl = new Real(locale, { ...DateTime[name], timeZone: zone });
      const times = list.map((ms) => DateTime.fromMillis(ms, { zone, locale }));
      expect(times.map((time) => time.toLocaleString(DateTime[name]))).toEqual(
        list.map((ms) => intl.format(ms)),
      );
      expect(times[0].toLocaleParts(DateTime[name])).toEqual(intl.formatToParts(list[0]));
    }),
  );
});

test("Intl is not asked for what it has shown before", () => {
  let calls = 0;
  Intl.DateTimeFormat = class extends Real {
    get format() {
      calls++;
      return super.format;
    }
  };
  Settings.resetCaches();
  const show = (...fields) =>
    DateTime.utc(...fields).toLocaleString(DateTime.DATETIME_SHORT, { locale: "de" });
  show(2024, 5, 6, 7, 8);
  show(2025, 11, 30, 21, 45);
  expect(calls).toBeGreaterThan(0);
  calls = 0;
  expect(show(2025, 5, 30, 7, 45)).toBe("30.5.2025, 07:45");
  expect(calls).toBe(0);
});

test.each([
  ["month", "literal"],
  ["month", "day"],
  ["weekday", "day"],
  ["weekday", "year"],
  ["year", "weekday"],
  ["dayPeriod", "literal"],
  ["minute", "second"],
  ["timeZoneName", "literal"],
])("no text is kept from a host that calls the %s a %s", (type, mistaken) => {
  Intl.DateTimeFormat = class extends Real {
    formatToParts(ms) {
      return super
        .formatToParts(ms)
        .map((part) => (part.type === type ? { ...part, type: mistaken } : part));
    }
  };
  Settings.resetCaches();
  const style = { ...DateTime.DATETIME_MED_WITH_WEEKDAY, timeZoneName: "short" };
  const intl = new Real("en-US", { ...style, timeZone: "Etc/GMT-1" });
  for (const ms of fc.sample(instantIn(2019, 2021), 100)) {
    expect(DateTime.fromMillis(ms, { zone: "UTC+1" }).toLocaleString(style)).toBe(intl.format(ms));
  }
});

test("patterns whose parts abort V8 are written all the same", () => {
  const [ours, theirs] = inNewProcess(({ DateTime }) => {
    const style = { year: "numeric", month: "short" };
    const intl = new Intl.DateTimeFormat("gd", { ...style, timeZone: "UTC" });
    return [
      DateTime.utc(2019, 12, 31).toLocaleString(style, { locale: "gd" }),
      intl.format(Date.UTC(2019, 11, 31)),
    ];
  });
  expect(ours).toBe(theirs);
});

test("remembered zone names are Intl's, also where the name changes apart from the offset", () => {
  for (const zone of [
    "America/Chihuahua",
    "America/Indiana/Knox",
    "America/Cambridge_Bay",
    "Europe/Istanbul",
  ]) {
    const intl = new Real("en-US", { timeZone: zone, timeZoneName: "long" });
    const changes = [...transitionsOf(zone), Date.UTC(2022, 9, 30, 8), Date.UTC(1991, 9, 27, 7)];
    const hours = [-80, -1, -1e-6, 0, 1, 5, 80];
    const instants = changes.flatMap((ms) =>
      hours.map((hour) => Math.floor(ms + hour * 3_600_000)),
    );
    expect(instants.map((ms) => DateTime.fromMillis(ms, { zone }).offsetNameLong)).toEqual(
      instants.map(
        (ms) => intl.formatToParts(ms).find((part) => part.type === "timeZoneName").value,
      ),
    );
  }
});

test("a time made before the host's zone changed shows a clock that fits the zone's name", () => {
  const [ours, theirs] = inNewProcess(({ DateTime }) => {
    process.env.TZ = "Europe/Rome";
    const time = DateTime.fromMillis(0, { locale: "en-US" });
    process.env.TZ = "Asia/Tokyo";
    const style = DateTime.TIME_WITH_SHORT_OFFSET;
    return [time.toLocaleString(style), new Intl.DateTimeFormat("en-US", style).format(0)];
  });
  expect(ours).toBe(theirs);
});
