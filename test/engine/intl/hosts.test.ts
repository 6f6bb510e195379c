import fc from "fast-check";
import { createToolkit, DateTime, Duration, Info, Settings } from "zonewise";
import { instantIn, oneOf } from "../../support/samples";
import { ALL_ZONES, intlOffsetsOf } from "../../support/transitions";

const Real = Intl.DateTimeFormat;
const members = Object.getOwnPropertyDescriptors(Intl);

/** Puts a host with a quirk in place of the real one. */
function useHost(create) {
  Intl.DateTimeFormat = Object.assign(
    function (locale, options = {}) {
      return create(locale, options);
    },
    { supportedLocalesOf: Real.supportedLocalesOf },
  );
  Settings.resetCaches();
}

function rewriting(rewrite) {
  return (locale, options) => {
    const real = new Real(locale, options);
    return {
      format: (ms) => rewrite(real.format(ms)),
      formatToParts: (ms) => real.formatToParts(ms),
      resolvedOptions: () => real.resolvedOptions(),
    };
  };
}

afterEach(() => {
  jest.restoreAllMocks();
  Object.defineProperties(Intl, members);
  Settings.resetCaches();
});

const answeringIn = (locale) => (_, options) => new Real(locale, options);

const HOSTS = {
  "answers in Danish": answeringIn("da"),
  "answers in Persian digits and months": answeringIn("fa"),
  "answers in Bengali digits": answeringIn("bn"),
  "answers in Hebrew": answeringIn("he"),
  "answers in Chinese numerals and months": answeringIn("zh-u-ca-chinese-nu-hanidec"),
  "counts hours to 24": answeringIn("en-US-u-hc-h24"),
  "counts hours to 11": answeringIn("ja-u-hc-h11"),
  "refuses longOffset": (locale, options) => {
    if (/Offset/.test(options.timeZoneName)) throw new RangeError("timeZoneName");
    return new Real(locale, options);
  },
  "ignores longOffset": (locale, options) =>
    new Real(locale, { ...options, timeZoneName: undefined }),
  "drops an offset's seconds": rewriting((text) => text.replace(/(GMT.\d\d:\d\d):\d\d/, "$1")),
  "writes only some offsets in an unknown way": rewriting((text) => text.replace("GMT+", "UTC+")),
};

test.each(Object.keys(HOSTS))("offsets are right on a host that %s", (quirk) => {
  const zones = oneOf(...ALL_ZONES.filter((_, index) => index % 9 === 0), "Pacific/Kiritimati");
  const questions = fc.sample(fc.tuple(zones, instantIn(1850, 2100)), 250);
  const expected = questions.map(([zone, ms]) => intlOffsetsOf(zone)(ms));
  useHost(HOSTS[quirk]);
  const offsets = questions.map(([zone, ms]) => DateTime.fromMillis(ms, { zone }).offset);
  expect(offsets.map((minutes) => Math.round(minutes * 60) + 0)).toEqual(expected);
  expect(DateTime.fromISO("2024-07-01T12:00Z", { zone: "Asia/Kolkata" }).offset).toBe(330);
  expect(DateTime.fromISO("2024-07-01T12:00Z", { zone: "America/New_York" }).offset).toBe(-240);
});

test("an answer that cannot be read is never taken as UTC", () => {
  useHost((locale, options) => ({
    format: () => "?",
    formatToParts: () => [{ type: "literal", value: "?" }],
    resolvedOptions: () => new Real(locale, options).resolvedOptions(),
  }));
  expect(DateTime.fromMillis(0, { zone: "Asia/Tokyo" }).isValid).toBe(false);
});

test("a host that minds letter case gets a zone's proper name", () => {
  useHost((locale, options) => {
    if (/^us.eastern$/i.test(options.timeZone) && options.timeZone !== "US/Eastern") {
      throw new RangeError("timeZone");
    }
    return new Real(locale, options);
  });
  for (const zone of ["US/Eastern", "us/eastern"]) {
    expect(DateTime.fromISO("2024-07-01T12:00Z", { zone }).offset).toBe(-240);
  }
});

test("a lone name that the host calls a literal is still found", () => {
  useHost((locale, options) => {
    const formatter = new Real(locale, options);
    formatter.formatToParts = (ms) => {
      const parts = Real.prototype.formatToParts.call(formatter, ms);
      return parts.length > 1 ? parts : [{ type: "literal", value: parts[0].value }];
    };
    return formatter;
  });
  const time = DateTime.utc(2024, 5, 6);
  expect(time.toFormat("dd LLL yyyy")).toBe("06 May 2024");
  expect(time.toFormat("cccc LLLL", { locale: "de" })).toBe("Montag Mai");
});

test("missing members of Intl cost little", () => {
  const missing = "supportedValuesOf getCanonicalLocales PluralRules ListFormat Locale";
  for (const name of [...missing.split(" "), "RelativeTimeFormat"]) delete Intl[name];
  Settings.resetCaches();
  const time = DateTime.fromISO("2024-07-01T12:00Z[u-ca=iso8601]", { locale: "en-US" });
  expect(time.isValid).toBe(true);
  expect(DateTime.fromISO("2024-07-01T12:00Z[u-ca=hebrew]").outputCalendar).toBe("hebrew");
  expect(time.toRelative({ base: time.plus({ hours: 2 }) })).toBe("2 hours ago");
  expect(Duration.fromObject({ hours: 1, minutes: 2 }, { locale: "en" }).toHuman()).toBe(
    "1 hour, 2 minutes",
  );
  expect(Info.getStartOfWeek({ locale: "en-US" })).toBe(1);
  expect(createToolkit({ locale: "de" })(0).locale).toBe("de");
});

test("the system zone's name follows a stub, also under a frozen clock", () => {
  const real = DateTime.local({ zone: "system" }).zoneName;
  jest.spyOn(Date, "now").mockReturnValue(1e12);
  const stub = jest.spyOn(Real.prototype, "resolvedOptions");
  for (const timeZone of ["Asia/Tokyo", "Europe/Rome"]) {
    stub.mockReturnValue({ timeZone });
    expect(DateTime.local({ zone: "system" }).zoneName).toBe(timeZone);
  }
  stub.mockRestore();
  expect(DateTime.local({ zone: "system" }).zoneName).toBe(real);
});
