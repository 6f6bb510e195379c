import moment from "moment";
import {
  DateTime,
  dayjsDialect,
  dotnetDialect,
  Pattern,
  phpDialect,
  strftimeDialect,
  unicodeDialect,
} from "zonewise";
import { LOCALES } from "../../support/samples";

const MONTHS = Array.from({ length: 12 }, (_, index) => DateTime.utc(2024, index + 1, index + 1));

// In other locales, Moment's hand-written names are not CLDR's.
test.each([
  ["MMMM YYYY", "ru pl uk cs lt el fi de fr ja ko zh-CN"],
  ["D MMMM", "ru pl uk cs lt el de fr ja ko"],
  ["MMMM D", "ru pl uk lt"],
  ["MMMDo", "zh-CN ja ko"],
  ["dd", "vi ru de zh-CN ja ko"],
  ["e w gggg", "de fr en-GB ja he"],
])("%s is as in Moment's %s", (format, locales) => {
  for (const locale of locales.split(" ")) {
    jest.requireActual(`moment/locale/${locale.toLowerCase()}`);
    expect(
      MONTHS.map((time) => new Pattern(format, dayjsDialect).format(time, { locale })),
    ).toEqual(MONTHS.map((time) => moment.utc(+time).locale(locale).format(format)));
  }
});

test("a month has its case by its token in LDML, and by the presence of a day elsewhere", () => {
  const write = (format, dialect) =>
    new Pattern(format, dialect).format(MONTHS[0], { locale: "ru" });
  expect(write("MMMM|LLLL", unicodeDialect)).toBe("января|январь");
  expect(write("MMMM yyyy", dotnetDialect)).toBe("январь 2024");
  expect(write("%-d %B", strftimeDialect)).toBe("1 января");
});

test.each([
  [dayjsDialect, "dd Do MMM YYYYYY h:mm a Z"],
  [dayjsDialect, "MMMM y N"],
  [dayjsDialect, "gggg wo e"],
  [phpDialect, "D jS F X g:i:s.v a T"],
  [phpDialect, "!o-W-N H:i Z"],
  [dotnetDialect, "dddd MMM d yyyyy g h:mm:ss.FFF tt K"],
  [strftimeDialect, "%^c %Z"],
  [strftimeDialect, "%C%y %U %^A %l %P %::z"],
  [strftimeDialect, "%s.%N"],
  [unicodeDialect, "yo LLL F eeee K aaaa O"],
  [unicodeDialect, "uuuu LLLL W cccc A"],
])("pattern %# reads what it writes in any locale", (dialect, format) => {
  const [pattern, zone] = [new Pattern(format, dialect), "America/St_Johns"];
  for (const locale of LOCALES) {
    const texts = MONTHS.map((time, index) =>
      pattern.format(time.plus(index * 187_654_321).setZone(zone), { locale }),
    );
    const times = texts.map((text) => pattern.parse(text, { locale, zone }));
    expect(
      times.map((time) => time.invalidExplanation ?? pattern.format(time, { locale })),
    ).toEqual(texts);
  }
});

test("another calendar gives the year, month and day at any width", () => {
  const options = { outputCalendar: "persian", locale: "en-US" };
  expect(
    new Pattern("%Y/%m/%e %B", strftimeDialect).format(DateTime.utc(2024, 4, 21), options),
  ).toBe("1403/02/ 2 Ordibehesht");
});
