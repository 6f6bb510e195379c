import dayjs from "dayjs";
import fc from "fast-check";
import {
  DateOnly,
  DateRange,
  DateTime,
  dayjsDialect,
  dotnetDialect,
  nodeDatetimeDialect,
  Pattern,
  phpDialect,
  strftimeDialect,
  TimeOnly,
  turboCommonsDialect,
  unicodeDialect,
} from "zonewise";
import { instantIn, oneOf } from "../../support/samples";

for (const plugin of "utc timezone advancedFormat localizedFormat customParseFormat weekOfYear weekYear isoWeek buddhistEra".split(
  " ",
)) {
  dayjs.extend(jest.requireActual(`dayjs/plugin/${plugin}`));
}

describe("dayjsDialect agrees with Day.js", () => {
  const TOKENS =
    "YY YYYY M MM MMM MMMM D DD d dd ddd dddd H HH h hh m mm s ss SSS Z ZZ A a Q Do k kk X x w ww wo W WW gggg GGGG BB BBBB LT LTS L LL LLL LLLL l ll lll llll [at_Do] YYYYMMDDTHHmm".split(
      " ",
    );
  const newYear = fc
    .tuple(fc.integer({ min: 1971, max: 2068 }), fc.integer({ min: -7, max: 7 }))
    .map(([year, day]) => Date.UTC(year, 0, day));

  test.each(TOKENS)("in writing %s", (token) => {
    for (const ms of fc.sample(fc.oneof(instantIn(1971, 2068), newYear), 60)) {
      expect(new Pattern(token, dayjsDialect).format(DateTime.fromMillis(ms))).toBe(
        dayjs.utc(ms).format(token),
      );
    }
  });

  test("in writing zones", () => {
    const [format, zone, ms] = ["Z ZZ z zzz", "America/St_Johns", Date.UTC(2024, 6)];
    expect(new Pattern(format, dayjsDialect).format(DateTime.fromMillis(ms, { zone }))).toBe(
      dayjs(ms).tz(zone).format(format),
    );
  });

  test("in reading", () => {
    const date = oneOf("YYYY-MM-DD", "D/M/YY", "MMMM Do YYYY", "DD MMM YYYY", "L", "LL", "YYYY Q");
    const time = oneOf("", " HH:mm", " h:m:s a", " hh:mm A Z", " H:mm:ss.SSS ZZ", " LT");
    fc.assert(
      fc.property(instantIn(1969, 2068), date, time, (ms, ...parts) => {
        const format = parts.join("");
        const text = dayjs.utc(ms).format(format);
        expect(+new Pattern(format, dayjsDialect).parse(text)).toBe(+dayjs.utc(text, format));
      }),
    );
  });
});

const chicago = DateTime.fromISO("2021-01-02T16:05:09.042", { zone: "America/Chicago" });

test.each([
  [
    dayjsDialect,
    "dddd, MMMM Do YYYY [at] h:mm A, [Q]Q, BBBB",
    "Saturday, January 2nd 2021 at 4:05 PM, Q1, 2564",
  ],
  [dayjsDialect, "L", "01/02/2021"],
  [dotnetDialect, "ddd, d MMM yyyy hh:mm:ss.fff tt", "Sat, 2 Jan 2021 04:05:09.042 PM"],
  [dotnetDialect, "y-M-d H:m:s.FFFFFFF t z zz zzzz K", "21-1-2 16:5:9.042 P -6 -06 -06:00 -06:00"],
  [
    dotnetDialect,
    `dddddd 'd\\'' "M" \\y MMMMM dd yy ss.F fffffff`,
    "Saturday d' M y January 02 21 09 0420000",
  ],
  [
    phpDialect,
    "D, jS F Y g:i:s.v a \\a\\t e",
    "Sat, 2nd January 2021 4:05:09.042 pm at America/Chicago",
  ],
  [
    phpDialect,
    "l N w z Y t L u O P p T",
    "Saturday 6 6 1 2021 31 0 042000 -0600 -06:00 -06:00 CST",
  ],
  [phpDialect, "o-W-N", "2020-53-6"],
  [phpDialect, "c", "2021-01-02T16:05:09-06:00"],
  [phpDialect, "r", "Sat, 02 Jan 2021 16:05:09 -0600"],
  [phpDialect, "U", "1609625109"],
  [nodeDatetimeDialect, "w m/d/y I:M:S.N p", "Sat 01/02/21 04:05:09.042 PM"],
  [nodeDatetimeDialect, "W f n D Y H", "Saturday January Jan 2nd 2021 16"],
  [turboCommonsDialect, "Y-M-DTH:N:S.U", "2021-01-02T16:05:09.042000"],
  [turboCommonsDialect, "Y-M-DTH:N:S.U+Offset", "2021-01-02T16:05:09.042000-06:00"],
  [turboCommonsDialect, "y/m/d h:n:s.uOffset", "21/1/2 16:5:9.042-06:00"],
])("pattern %# writes its text and reads it back", (dialect, format, expected) => {
  const pattern = new Pattern(format, dialect);
  expect(pattern.format(chicago)).toBe(expected);
  const read = pattern.parse(expected, { zone: "America/Chicago" });
  expect(read.invalidExplanation ?? pattern.format(read)).toBe(expected);
});

test.each([
  [dayjsDialect, "MM/DD/YY h:mm:ss A Z", "05/02/69 1:02:03 PM -05:00", "1969-05-02T18:02:03.000Z"],
  [dayjsDialect, "YY HH:mm A Z", "68 13:00 PM Z", "2068-01-01T13:00:00.000Z"],
  [dayjsDialect, "YYYY-MM-DD", "2023-02-29", null],
  [dotnetDialect, "yy", "50", "1950-01-01T00:00:00.000Z"],
  [phpDialect, "m-d/Y s.H:i", "06-19/2017 09.04:46", "2017-06-19T04:46:09.000Z"],
  [phpDialect, "d/m/y H:i:s.u", "6/5/69 7:08:09.5", "2069-05-06T07:08:09.500Z"],
])("pattern %# reads as its library does", (dialect, format, text, expected) => {
  expect(new Pattern(format, dialect).parse(text).toISO()).toBe(expected);
});

test.each([
  ["en", "1st 2nd 3rd 11th 22nd"],
  ["fr", "1er 2 3 11 22"],
  ["de", "1. 2. 3. 11. 22."],
  ["sv", "1:a 2:a 3:e 11:e 22:a"],
  ["es", "1º 2º 3º 11º 22º"],
  ["ja", "1日 2日 3日 11日 22日"],
  ["ar-EG", "١ ٢ ٣ ١١ ٢٢"],
])("ordinal days in %s are %s", (locale, expected) => {
  const [pattern, days] = [new Pattern("Do", dayjsDialect), [1, 2, 3, 11, 22]];
  expect(days.map((day) => pattern.format(DateTime.utc(2024, 5, day), { locale })).join(" ")).toBe(
    expected,
  );
  expect(expected.split(" ").map((text) => pattern.parse(text, { locale }).day)).toEqual(days);
});

test("a date is written, but not by tokens for a time", () => {
  const date = DateOnly.fromISO("2024-05-06");
  expect(new Pattern("LL", dayjsDialect).format(date, { locale: "de" })).toBe("6. Mai 2024");
  expect(() => new Pattern("LLL", dayjsDialect).format(date)).toThrow(/without time/);
});

test("faults in a format or a dialect throw", () => {
  expect(() => new Pattern("[open", dayjsDialect)).toThrow(/closing \]/);
  expect(() => new Pattern("a", { tokens: { a: "{constructor}" } })).toThrow(/known meaning/);
  expect(() => new Pattern("a")).toThrow(/a dialect/);
});

test.each([
  [strftimeDialect, "%Y %10B", '"%10B" at index 3'],
  [strftimeDialect, "100%", '"%" at index 3'],
  [unicodeDialect, "yyyy-MM-ddTHH'h' b", '"b" at index 17'],
  [unicodeDialect, "dddd", '"dddd" at index 0'],
  [unicodeDialect, "HH[:mm]", '"[" at index 2'],
  [dotnetDialect, "ss.FFFFFFFF", '".FFFFFFFF" at index 2'],
])("unsupported token %# throws when the pattern is made", (dialect, format, place) => {
  expect(() => new Pattern(format, dialect)).toThrow(place);
});

const inZone = (iso, zone) => DateTime.fromISO(iso, { zone });

test.each([
  [dayjsDialect, "MMMDo", inZone("2024-03-15", "utc").setLocale("zh-CN"), "3月15日"],
  [dayjsDialect, "MMM YYYY", inZone("2024-09-15", "utc").setLocale("cs"), "zář 2024"],
  [dayjsDialect, "MMMM YYYY", inZone("2024-01-15", "utc").setLocale("ru"), "январь 2024"],
  [dayjsDialect, "Y YYYYYY y N", DateTime.utc(-43, 3, 15), "-0043 -000043 44 BC"],
  [dotnetDialect, "yyyyy", inZone("2024-05-06", "utc"), "02024"],
  [dotnetDialect, "U", inZone("2024-05-06T07:08", "Asia/Tokyo"), "Sunday, May 5, 2024 10:08:00 PM"],
  [phpDialect, "Z", inZone("2024-07-01T12:00", "America/New_York"), "-14400"],
  [phpDialect, "T", inZone("2024-01-05", "Europe/Berlin"), "CET"],
  [phpDialect, "e T p", inZone("2024-01-05", "UTC+5:30"), "+05:30 GMT+0530 +05:30"],
  [phpDialect, "x X", DateTime.utc(12345, 1, 1), "+12345 +12345"],
  [
    strftimeDialect,
    "%a %e %b %Y %-I:%M%P %Z %:z %j %%",
    inZone("2024-05-06T19:08", "Asia/Tokyo"),
    "Mon  6 May 2024 7:08pm JST +09:00 127 %",
  ],
  [strftimeDialect, "%T %::z", inZone("1880-01-01", "America/New_York"), "00:00:00 -04:56:02"],
  [
    unicodeDialect,
    "F z zzzz",
    inZone("2024-05-15", "America/Chicago"),
    "3 CDT Central Daylight Time",
  ],
])("sample %# is written", (dialect, format, time, expected) => {
  expect(new Pattern(format, dialect).format(time)).toBe(expected);
});

test("a time of day is written, but not by tokens for a date or a zone", () => {
  const time = TimeOnly.fromISO("19:08:09.5");
  expect(new Pattern("%-l:%M:%S.%3N %P", strftimeDialect).format(time)).toBe("7:08:09.500 pm");
  expect(new Pattern("LT", dayjsDialect).format(time, { locale: "de" })).toBe("19:08");
  for (const format of "Y j D W t U B T e P I r".split(" ")) {
    expect(() => new Pattern(format, phpDialect).format(time)).toThrow(/without date or zone/);
  }
  expect(new Pattern("H", phpDialect).format(TimeOnly.fromISO("25:00"))).toBe("Invalid TimeOnly");
});

test("a range of dates is written as its two ends", () => {
  const write = (iso, format = "j M") =>
    new Pattern(format, phpDialect).format(DateRange.fromISO(iso));
  expect(write("2024-05-03/2024-05-17")).toBe("3 May – 17 May");
  expect([write("2024-05-03/.."), write("../2024-05-17")]).toEqual(["3 May –", "– 17 May"]);
  expect(write("soon")).toBe("Invalid DateRange");
  expect(() => write("2024-05-03/..", "H")).toThrow(/without time/);
});

test("a dialect is data that can be stored and extended", () => {
  const time = inZone("2024-01-05", "Europe/Berlin");
  const stored = JSON.parse(JSON.stringify(phpDialect));
  expect(new Pattern("T Z", stored).format(time)).toBe("CET 3600");
  expect(new Pattern("T Q", { tokens: { T: phpDialect.tokens.T, Q: "q" } }).format(time)).toBe(
    "CET 1",
  );
});
