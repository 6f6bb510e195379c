import fc from "fast-check";
import { DateTime, Info, Settings } from "zonewise";
import { between, LOCALES, oneOf } from "../../support/samples";
import { holds, timeIn } from "./support";

const ALL_LOCALES = [...LOCALES, ..."pt-PT lt sk az ga de-CH en-AU en-CA eu mn".split(" ")];
const MONTHS = Array.from({ length: 12 }, (_, index) => DateTime.utc(2024, index + 1, 10));

describe("beside an era", () => {
  test("the year is that of Intl, and is read back", () =>
    holds(
      fc.oneof(between(-3, 3), between(-3000, 3000)),
      oneOf("y G", "G yyyy", "yyyyyy GG"),
      (year, format) => {
        const value = DateTime.utc(year, 3, 15);
        const expected = value
          .toJSDate()
          .toLocaleDateString("en-US", { year: "numeric", era: "short", timeZone: "UTC" });
        expect(value.toFormat("y G")).toBe(expected);
        expect(DateTime.fromFormat(value.toFormat(format), format).year).toBe(year);
      },
    ));

  test("44 BC is the ISO year -43", () => {
    expect(DateTime.utc(-43, 3, 15).toFormat("y G")).toBe("44 BC");
    expect(DateTime.utc(-43, 3, 15).toFormat("y 'G'")).toBe("-43 G");
    expect(DateTime.fromFormat("15 March 44 BC", "d MMMM y G").year).toBe(-43);
  });
});

describe.each(ALL_LOCALES)("in %s", (locale) => {
  test("a month's name is a name, and is read back alone and in capitals", () => {
    for (const token of ["MMM", "MMMM", "LLL", "LLLL"]) {
      const names = MONTHS.map((month) => month.toFormat(token, { locale }));
      if (!/^(ja|ko|zh)/.test(locale))
        expect(names.filter((name) => !/\p{L}/u.test(name))).toEqual([]);
      const read = (text) => DateTime.fromFormat(text, token, { locale }).month;
      for (const spell of [
        (name) => name,
        (name) => name.toUpperCase(),
        (name) => name.toLocaleUpperCase(locale),
      ]) {
        expect(names.map((name) => [name, read(spell(name))])).toEqual(
          names.map((name, index) => [name, index + 1]),
        );
      }
    }
  });

  test("whole dates are read back in capitals", () => {
    for (const value of fc.sample(timeIn(1975, 2050), 7)) {
      for (const format of ["EEEE d MMMM y GG h:mm a", "ccc d LLL y G H:mm"]) {
        const text = value.toFormat(format, { locale }).toLocaleUpperCase(locale);
        const read = DateTime.fromFormat(text, format, { locale });
        expect([text, read.toISO()?.slice(0, 16)]).toEqual([text, value.toISO().slice(0, 16)]);
      }
    }
  });
});

test("numbers are read back in every numbering system", () =>
  fc.assert(
    fc.property(
      timeIn(1975, 2050),
      oneOf(...Intl.supportedValuesOf("numberingSystem")),
      (value, numberingSystem) => {
        const format = "yyyy-MM-dd HH:mm:ss.SSS ZZ";
        const text = value.toFormat(format, { numberingSystem });
        expect(+DateTime.fromFormat(text, format, { numberingSystem })).toBe(+value);
      },
    ),
    { numRuns: 100 },
  ));

test.each([
  ["06 Sep 2024", "dd MMM yyyy", "en-GB", "2024-09-06"],
  ["06 Sept 2024", "dd MMM yyyy", "en-GB", "2024-09-06"],
  ["06 Sept 2024", "dd MMM yyyy", "en-US", "2024-09-06"],
  ["06 Sep. 2024", "dd MMM yyyy", "en-CA", "2024-09-06"],
  ["06 Jun 2024", "dd MMM yyyy", "en-AU", "2024-06-06"],
  ["6 ene. 2024", "d MMM yyyy", "es", "2024-01-06"],
  ["6 sep. 2024", "d MMM yyyy", "es", "2024-09-06"],
  ["6 EKİM 2024", "d MMMM yyyy", "tr", "2024-10-06"],
  ["6 ΙΑΝΟΥΑΡΙΟΥ 2024", "d MMMM yyyy", "el", "2024-01-06"],
  ["15 09 2024", "d MMM yyyy", "pt-PT", "2024-09-15"],
])("%s is read by %s in %s", (text, format, locale, expected) =>
  expect(DateTime.fromFormat(text, format, { locale }).toISODate()).toBe(expected),
);

test("a short month is a name in Portugal, and a number in Japan", () => {
  expect(DateTime.utc(2024, 9, 15).toFormat("d MMM yyyy", { locale: "pt-PT" })).toBe(
    "15 set. 2024",
  );
  expect(DateTime.utc(2024, 9, 15).toFormat("MMM月", { locale: "ja" })).toBe("9月");
});

test("quoted text is written and read as it stands", () =>
  holds(fc.string({ unit: oneOf("'", "d", "y", " ", "o") }), (rest) => {
    const format = `yyyy'${`o${rest}`.replace(/'/g, "''")}'MM`;
    expect(DateTime.utc(2024, 5).toFormat(format)).toBe(`2024o${rest}05`);
    expect(DateTime.fromFormat(`2024o${rest}05`, format).toISODate()).toBe("2024-05-01");
    expect(DateTime.utc(2024, 5, 6, 17).toFormat("h 'o''clock' ''yy")).toBe("5 o'clock '24");
  }));

test("English names need no Intl", () => {
  Settings.resetCaches();
  const spy = jest.spyOn(Intl, "DateTimeFormat").mockImplementation(() => {
    throw new Error("Intl was asked");
  });
  try {
    const value = DateTime.utc(2024, 9, 4, 17);
    expect(value.toFormat("LLL MMMM MMMMM ccc EEEE EEEEE a G GG GGGGG")).toBe(
      "Sep September S Wed Wednesday W PM AD Anno Domini A",
    );
    expect([value.monthLong, value.weekdayShort, Info.months()[1], Info.eras()[0]]).toEqual([
      "September",
      "Wed",
      "February",
      "BC",
    ]);
    expect(DateTime.fromFormat("Wed 4 Sep 2024 AD 5 PM", "EEE d MMM y G h a")).toEqual(value);
  } finally {
    spy.mockRestore();
  }
});
