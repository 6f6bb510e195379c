import { createToolkit, DateTime, Duration, IANAZone, Info, Interval } from "zonewise";
import { toLocaleString } from "zonewise/functions";

const time = DateTime.utc(2024);
const duration = Duration.fromObject({ hours: 1, minutes: 2 });
const tokyo = IANAZone.create("Asia/Tokyo");

const calls = {
  locale: (locale) => time.toLocaleString({}, { locale }),
  "list of locales": (tag) => time.toLocaleString({}, { locale: [tag, "en"] }),
  outputCalendar: (outputCalendar) => time.toLocaleString({}, { outputCalendar }),
  numberingSystem: (numberingSystem) => time.toFormat("d", { numberingSystem }),
  "option of Intl": (month) => time.toLocaleString({ month }),
  "option in a list": (month) => time.toLocaleString({ month: [month] as never }),
  range: (month) => Interval.after(time, 1).toLocaleString({ month }),
  function: (calendar) => toLocaleString(0, { calendar }),
  "relative text": (locale) => time.toRelative({ locale }),
  unitDisplay: (unitDisplay) => duration.toHuman({ unitDisplay }),
  listStyle: (listStyle) => duration.toHuman({ listStyle }),
  months: (length) => Info.months(length),
  weeks: (locale) => Info.getStartOfWeek({ locale }),
  offsetName: (format) => tokyo.offsetName(0, { format }),
  toolkit: (locale) => createToolkit({ locale }),
  "tag of words": (tag) => createToolkit({ words: { [tag]: { months: 1 as never } } }),
  "name of a format": (name) =>
    createToolkit({ words: { en: { formats: { [name]: 1 as never } } } }),
};

test.each(Object.entries(calls))("the error for a bad %s is safe to log", (_, call) => {
  for (const input of ["en-\nx", "a\r\u2028\x1b", `en-${"y".repeat(300)}`]) {
    expect(() => call(input)).toThrow(/^(?!.*y{61})[^\p{Cc}\p{Zl}]+$/u);
  }
});

test("an ordinary mistake keeps the host's whole message", () => {
  expect(() => calls["option of Intl"]("huge")).toThrow(/huge.*DateTimeFormat.*month$/);
});
