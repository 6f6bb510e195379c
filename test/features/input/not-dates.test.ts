import fc from "fast-check";
import { toDateOnly, toDateTime } from "zonewise";
import { between, oneOf } from "../../support/samples";

const two = (number) => String(number).padStart(2, "0");
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
const digits = (count) => joined(...Array(count).fill(between(0, 9)));

const day = between(1, 28);
const month = oneOf("Oct", "October", "May", "März", "janvier");
const year = between(1990, 2040);
const dash = oneOf("-", "–", " - ", " – ", "—", " to ", " ~ ");
const minute = oneOf("00", "15", "30", "45");
const hour = between(0, 23);
const twelve = between(1, 12);
const DATES = [
  joined(day, " ", month, " ", year),
  joined(month, " ", day, ", ", year),
  joined(day, ".", twelve.map(two), ".", year),
  joined(year, "-", twelve.map(two), "-", day.map(two)),
  joined(day.map(two), ".", twelve.map(two), ".", between(10, 40)),
  joined(twelve, "/", day, "/", between(10, 40)),
];
const date = fc.oneof(...DATES);
const alike = (time) => joined(time, dash, time);
const timeRange = fc.oneof(
  alike(joined(hour.map(two), ":", minute)),
  alike(joined(hour, ":", minute)),
  alike(joined(hour.map(two), ":", minute, ":00")),
  alike(joined(hour, ".", minute)),
  alike(joined(hour.map(two), minute)),
  alike(joined(hour, "h")),
  alike(joined(twelve, oneOf("am", " PM", ":30 pm"))),
  joined(alike(joined(twelve, oneOf("", ":30"))), oneOf("pm", " PM", " Uhr")),
);

/** An ISO date's time by day, with an offset that as a range would end the next morning. */
function isSQLWithOffset(text) {
  const [, start, end] = /^\d{4}-\d\d-\d\d (\d\d):\d\d ?[-–—](\d\d):\d\d$/.exec(text) ?? [];
  return start < 16 && start - end > 0 && start - end < 10;
}

const NOT_ONE_DATE = {
  "a range of times": joined(date, oneOf(" ", ", ", " at "), timeRange).filter(
    (text) => !isSQLWithOffset(text),
  ),
  "a range of months": joined(twelve, "-", twelve, oneOf("/", "."), year),
  "a ratio": joined(hour, ":", between(0, 9)),
  "a range of times on a day with no year": joined(month, " ", day, oneOf(" ", ", "), timeRange),
  "a range of dates": fc.oneof(...DATES.map(alike)),
  "a range of days": fc.oneof(
    joined(month, " ", alike(day), oneOf("", ", 2025")),
    joined(alike(day), " ", month, oneOf("", " 2025")),
    alike(joined(day, " ", month)),
    joined(twelve, "/", alike(day)),
  ),
  "a range of years": joined(oneOf("", "May "), year, dash, year),
  "a date with no year": joined(
    fc.oneof(
      joined(month, " ", day),
      joined(day, oneOf(" ", ". ", "-"), month),
      joined(day, "/", twelve),
    ),
    fc.oneof(
      fc.constant(""),
      joined(oneOf(" at ", " @ ", " um ", " à "), hour, oneOf("", "30", ".30")),
      joined(oneOf(" ", ", "), hour, oneOf(":", "."), minute, oneOf("", " Uhr")),
      joined(" ", twelve, oneOf("pm", " o'clock", " horas")),
    ),
  ),
  "an amount": fc.oneof(
    joined(
      oneOf("", "-", "$"),
      fc.oneof(between(0, 99_999), year),
      oneOf(".", ","),
      twelve.map(two),
    ),
    joined(between(1, 999), oneOf(",", ".", " ", "'"), digits(3), oneOf("", ".10", ",10")),
  ),
  "a version": fc.oneof(
    joined(
      oneOf("", "v"),
      between(0, 30),
      ".",
      between(0, 30),
      oneOf("", ".0", ".7", ".1.12", ".120"),
    ),
    joined("v", twelve, ".", twelve, ".", between(10, 40)),
    joined(between(1, 9), ".", between(13, 28), ".", between(10, 40)),
  ),
  "a telephone number": fc.oneof(
    joined(
      oneOf("", "(212) ", "212-", "+1 212 "),
      between(220, 999),
      oneOf("-", ".", " ", ""),
      digits(4),
    ),
    joined(between(2200, 9999), oneOf("-", " "), "0", between(1, 9), day.map(two)),
    joined("+", between(1, 99), digits(4), twelve.map(two), day.map(two)),
    oneOf(".", " ", "-").chain((mark) =>
      joined("0", between(1, 9), ...Array(4).fill(joined(mark, twelve.map(two)))),
    ),
  ),
};

test.each(Object.entries(NOT_ONE_DATE))("%s is never valid", (kind, texts) => {
  // With a locale whose dates have that very shape, "1.22.19" and "2025.10" are dates.
  const locales = /amount|version/.test(kind) ? ["en-GB", "de"] : ["en-US", "en-GB", "de", "ja"];
  fc.assert(
    fc.property(texts, oneOf(undefined, ...locales), (text, locale) => {
      expect(toDateTime(text, { locale }).toISO()).toBeNull();
      expect(toDateOnly(text, { locale }).toISO()).toBeNull();
    }),
  );
});

test.each([
  ["17 Oct 2025, 18:00–20:00", undefined, /may be a range/],
  ["17.10.2025 14:00–15:30", "de-DE", /may be a range/],
  ["Friday, October 17, 2025 1:00-2:00 PM", undefined, /may be a range/],
  ["10/17/2025 13:00-14:00", "en-US", /may be a range/],
  ["2025-10-17T18:00-20:00", undefined, /no zone had the offset -20:00/],
  ["17 Oct 2025 15:00 +05:17", undefined, /no zone had the offset \+05:17/],
  ["2025-10-17 09:00-10:00", undefined, /may be a range/],
  ["2025-10-17 08:00-08:00", undefined, /may be a range/],
  ["2025-10-17 12:00-01:00", undefined, /may be a range/],
  ["2025-10-17 17:00-08:00", undefined, /may be a range/],
  ["2025-10-17 22:00-06:00", undefined, /may be a range/],
  ["10/17/2025 09:00-05:00", undefined, /may be a range/],
  ["17 Oct 2025 +1", undefined, /"\+1" is not understood/],
  ["Oct 17 0930", undefined, /0930 may be a time/],
  ["1500", undefined, /a year, a time or an amount/],
  ["5551", undefined, /a year, a time or an amount/],
  ["2025.10", "de", /option order "YMD"/],
  ["5.5.25", undefined, /a version/],
  ["17 Oct 2025 9am London", undefined, /"London" is not understood; if it is a zone/],
  ["Fr., 17. Okt. 2025", undefined, /option locale/],
  ["17 Oct 2025 -", undefined, /open end/],
  ["17 Oct 2025 UNTIL 10:00 +0200", undefined, /"UNTIL 10:00 \+0200" is not understood/],
  ["October 13–17", "en-US", /range of days/],
  ["mar–abr 2025", "es", /lacks a day/],
  ["20–24 July", "en-GB", /range of days/],
  ["October 17 at 10", "en-US", /may be an hour/],
  ["17. Oktober, 19.00 Uhr", "de-DE", /option year/],
  ["251103090000Z", undefined, /two digits, as in a certificate/],
  ["1500.10", undefined, /an amount/],
  ["55510101", undefined, /its year would be 5551/],
  ["45947.625", undefined, /option numbers/],
  ["17.okt.25", "hu", /2025-10-17 or 2017-10-25/],
  ["17/10/25", "th", /2025 or the Buddhist 2525/],
  ["25/4/1447", "ar-EG", /Hijri/],
  ["2025年10月17日晚上12点", "zh", /not in that part of the day/],
])("%j in %s is invalid and says why", (text, locale, cause) => {
  expect(toDateTime(text, { locale }).invalidExplanation).toMatch(cause);
});

test("where years are missing, a time is not taken for one", () => {
  expect(toDateTime("17 Oct 1030", { year: 2025 }).invalidExplanation).toMatch(/may be a time/);
});

test.each(["1 ", "1-", "May ", "(", "of ", "10:00 ", "UTC ", "am ", "年"])(
  "the longest text of %j is refused",
  (unit) => {
    expect(toDateTime(unit.repeat(10_000 / unit.length)).isValid).toBe(false);
  },
);
