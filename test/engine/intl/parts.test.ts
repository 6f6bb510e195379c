import { resolve } from "node:path";
import { DateTime, Settings } from "zonewise";
import { inNewProcess } from "../../support/child";

// A fault here would abort the process, so these run in children. test/every-locale/run.cjs makes the
// same calls in every locale and calendar.
const env = { CHECKS: resolve(__dirname, "../../every-locale/checks.cjs") };

test("no call aborts on the patterns that have the year of the week", () => {
  const failures = inNewProcess(
    (zonewise) => {
      const { checkPatterns } = globalThis.require(process.env.CHECKS);
      return [
        ...["de-CH", "gd", "ksh", "sc"].flatMap((tag) => checkPatterns(zonewise, tag, "gregory")),
        ...["gl", "te"].flatMap((tag) => checkPatterns(zonewise, tag, "japanese")),
        ...Intl.supportedValuesOf("calendar").flatMap((name) =>
          checkPatterns(zonewise, "my", name),
        ),
      ];
    },
    { env },
  );
  expect(failures).toEqual([]);
});

test("the parts of those patterns have the right types", () => {
  const fields = inNewProcess(({ DateTime }) => {
    const fieldsOf = (locale, options) =>
      DateTime.utc(2024, 5, 6, 7, 8, 9, { locale })
        .toLocaleParts(options)
        .filter(({ type }) => type !== "literal")
        .map(({ type, value }) => [type, type === "era" ? true : value]);
    return [
      fieldsOf("my-u-ca-persian-nu-latn", {
        ...DateTime.DATETIME_SHORT_WITH_SECONDS,
        hour12: false,
      }),
      fieldsOf("gl-u-ca-persian", { dateStyle: "full" }),
      fieldsOf("sc", { year: "numeric", month: "numeric" }),
    ].map(Object.fromEntries);
  });
  // 6 May 2024 is 17 Ordibehesht 1403.
  const numbers = (parts) => Object.entries(parts).map(([type, value]) => [type, +value]);
  expect(Object.fromEntries(numbers(fields[0]))).toMatchObject({
    year: 1403,
    month: 2,
    day: 17,
    hour: 7,
    minute: 8,
    second: 9,
  });
  expect(fields[1]).toEqual({
    weekday: "luns",
    day: "17",
    month: "Ordibehesht",
    year: "1403",
    era: true,
  });
  expect(fields[2]).toEqual({ month: "05", year: "2024" });
});

test("a wrapper of Intl that takes 0 for the present still gets 1970", () => {
  const Real = Intl.DateTimeFormat;
  const present = Date.UTC(2024, 5, 15, 12);
  Intl.DateTimeFormat = class extends Real {
    get format() {
      return (date) => super.format(date || present);
    }
    formatToParts(date) {
      return super.formatToParts(date || present);
    }
  };
  try {
    Settings.resetCaches();
    const epoch = DateTime.fromMillis(0, { zone: "utc", locale: "en-US" });
    expect(epoch.toLocaleString(DateTime.DATE_MED)).toBe("Jan 1, 1970");
    expect(epoch.toLocaleParts({ era: "short", year: "numeric" })[0].value).toBe("1970");
    expect(epoch.setZone("America/New_York").offsetNameShort).toBe("EST");
    expect(epoch.setLocale("es").toFormat("a")).toMatch(/^a/);
  } finally {
    Intl.DateTimeFormat = Real;
    Settings.resetCaches();
  }
});
