import fc from "fast-check";
import {
  DateOnly,
  DateTime,
  dayjsDialect,
  Duration,
  fromHTMLDateTime,
  fromHTMLDuration,
  Interval,
  Pattern,
  toDateOnly,
  toDateTime,
} from "zonewise";
import { oneOf } from "../../support/samples";

const PIECES = [
  ..."0123456789-+:.,/ TZWP[]!=()\\\0\n٣年−",
  "",
  "",
  "",
  "60",
  "24",
  "99999999",
  "GMT",
  "pm",
  "May",
  "\ud800",
  "[__proto__]",
];

/** A sample with a few characters replaced, dropped or added. */
const mutated = (samples) =>
  fc
    .tuple(
      oneOf(...samples),
      fc.array(fc.noBias(fc.tuple(fc.nat(), fc.nat(1), oneOf(...PIECES))), { maxLength: 3 }),
    )
    .map(([sample, edits]) =>
      edits.reduce((text, [place, drop, piece]) => {
        const index = place % (text.length + 1);
        return text.slice(0, index) + piece + text.slice(index + drop);
      }, sample),
    );

function isSound(value) {
  if (!value.isValid) return !!value.invalidReason && value.invalidExplanation?.length < 1000;
  if (Interval.isInterval(value))
    return isSound(value.start) && isSound(value.end) && value.start <= value.end;
  if (Duration.isDuration(value)) return Number.isFinite(+value);
  const { year, month, day, hour = 0, minute = 0, second = 0, offset = 0 } = value;
  const wall = new Date(Math.round(+value + offset * 60_000));
  const expected = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds"].map((field) =>
    wall[`getUTC${field}`](),
  );
  return (
    Math.abs(offset) < 1440 && `${[year, month - 1, day, hour, minute, second]}` === `${expected}`
  );
}

const own = { setZone: true, precision: "nanosecond" };
const TYPED = [
  "Mon May 06 2024 09:08:09 GMT+0200 (CEST)",
  "May 6th, 2024 at 7:08 pm EST",
  "2024年5月6日 19時8分",
  "06/May/2024:09:08:09 +0200",
  "25.12.2024 19h08 Europe/Paris",
];

test.each([
  [
    "fromISO",
    (text) => DateTime.fromISO(text, own),
    [
      "2024-02-29T23:59:59.999+05:30[Asia/Kolkata][u-ca=persian]",
      "2020-W53-7T2359Z",
      "+012024-366",
      "23:59:60",
    ],
  ],
  [
    "fromSQL",
    (text) => DateTime.fromSQL(text, own),
    ["2024-02-29 23:59:59.123456+05:30", "0044-03-15 12:00:00 UTC+3 BC", "12:00 Asia/Tokyo"],
  ],
  [
    "fromHTTP",
    (text) => DateTime.fromHTTP(text, own),
    ["Sun, 06 Nov 1994 08:49:37 GMT", "Sunday, 06-Nov-94 08:49:37 GMT", "Sun Nov  6 08:49:37 1994"],
  ],
  [
    "fromRFC2822",
    (text) => DateTime.fromRFC2822(text, own),
    ["Thu, 29 Feb 2024 23:59:59 (a (b)) -0330", "1 Jan 99 00:00 EST"],
  ],
  [
    "fromFormat",
    (text) => DateTime.fromFormat(text, ["d MMM y h:mm:ss.u a Z", "kkkk W c q z", "X", "FFF"], own),
    [
      "29 Feb 2024 11:59:59.5 PM +5:30",
      "2020 53 7 4 UTC+3",
      "1714979289",
      "May 6, 2024 at 7:08:09 PM GMT+2",
    ],
  ],
  [
    "Pattern",
    (text) => new Pattern("Do MMM YY k:mm Z", dayjsDialect).parse(text, own),
    ["29th Feb 24 24:59 +05:30"],
  ],
  ["Duration.fromISO", Duration.fromISO, ["-P1Y2M3W4DT5H6M7.891S"]],
  ["Duration.fromISOTime", Duration.fromISOTime, ["T11:22:33.444"]],
  [
    "Interval.fromISO",
    (text) => Interval.fromISO(text, own),
    ["2024-03-04T09:00Z/11:30", "P1M/2024-03-31", "2024-01-31T10:00[Europe/Paris]/PT36H"],
  ],
  ["DateOnly.fromISO", DateOnly.fromISO, ["2024-02-29", "2020W537"]],
  ["toDateTime", (text) => toDateTime(text, own), TYPED],
  ["toDateOnly", (text) => toDateOnly(text, { locale: "fa" }), TYPED],
  [
    "fromHTMLDateTime",
    (text) => fromHTMLDateTime(text, own),
    ["2024-02-29 23:59:59.999+0530", "2020-W53", "--02-29", "+05:30"],
  ],
  ["fromHTMLDuration", fromHTMLDuration, ["P1DT2H3M4.5S", "1w 2d 3.25s"]],
])("%s never throws on mutated text, nor gives fields out of range", (_, read, samples) => {
  for (const sample of samples)
    expect([sample, read(sample).isValid]).toEqual([sample, sample !== "23:59:60"]);
  const texts = fc.sample(mutated(samples), 15 * fc.readConfigureGlobal().numRuns);
  const isHandled = (text) => {
    try {
      return isSound(read(text));
    } catch {
      return false;
    }
  };
  expect(texts.filter((text) => !isHandled(text)).slice(0, 5)).toEqual([]);
});
