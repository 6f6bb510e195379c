// Time that a file calls busy is either listed or reported.

import { DateRange } from "zonewise";
import { readCalendar, writeCalendar } from "zonewise/ical";
import { Recurrence } from "zonewise/schedule";
import { centralEurope, event, file } from "./files";

const occurrencesOf = (text) =>
  readCalendar(text, { zone: "utc" }).between("2025-01-01", "2026-01-01");
const startsOf = (text) =>
  occurrencesOf(text)
    .map(({ interval }) => interval.start.toUTC().toFormat("dd'T'HH"))
    .join(" ");
const problemsOf = (text) => readCalendar(text).problems;

/** A time in June 2025, whose 2nd is a Monday. */
const at = (time) => `202506${time}0000Z`;
const monday = "DTSTART:" + at("02T10");

describe("a start that the rule does not give", () => {
  const thursdays = "RRULE:FREQ=WEEKLY;BYDAY=TH;COUNT=2";

  test.each([
    ["is an occurrence, beside the count", [monday, thursdays], "02T10 05T10 12T10"],
    ["at another hour", [monday, "RRULE:FREQ=DAILY;BYHOUR=15;COUNT=1"], "02T10 02T15"],
    ["on a date", ["DTSTART:20250602", thursdays], "02T00 05T00 12T00"],
    [
      "of a rule that gives nothing",
      [monday, "RRULE:FREQ=WEEKLY;BYDAY=TH;UNTIL=20250602"],
      "02T10",
    ],
    ["is listed once", [monday, thursdays, "RDATE:" + at("02T10")], "02T10 05T10 12T10"],
    ["yields to EXDATE", [monday, thursdays, "EXDATE:" + at("02T10")], "05T10 12T10"],
    ["yields to EXRULE", [monday, thursdays, "EXRULE:FREQ=WEEKLY"], "05T10 12T10"],
    ["yields to UNTIL", [monday, "RRULE:FREQ=WEEKLY;UNTIL=" + at("02T09")], ""],
  ])("%s", (_, lines, starts) => expect(startsOf(file(event(lines)))).toBe(starts));

  test("can be moved by an older change", () => {
    const moved = event("UID:a", "RECURRENCE-ID:" + at("02T10"), "DTSTART:" + at("03T08"));
    const text = file(event("UID:a", "SEQUENCE:2", monday, thursdays), moved);
    expect(startsOf(text)).toBe("03T08 05T10 12T10");
  });

  test("is excluded where the writer must keep it", () => {
    const recurrence = "FREQ=MONTHLY;BYMONTHDAY=31;SKIP=BACKWARD;COUNT=1";
    const text = writeCalendar([{ uid: "a", when: "2025-06-02T10:00Z/PT1H", recurrence }]);
    expect(text).toContain("EXDATE:" + at("02T10"));
    expect(startsOf(text)).toBe("30T10");
  });
});

describe("a change that repeats, without its series", () => {
  const id = (time, range = "") => `RECURRENCE-ID${range}:${at(time)}`;
  const onward = id("02T09", ";RANGE=THISANDFUTURE");
  const dates = `RDATE;VALUE=PERIOD:${at("02T10")}/PT1H,${at("16T10")}/PT1H`;
  const rule = "RRULE:FREQ=DAILY;COUNT=2";

  test.each([
    ["lists the rest of the series", [[onward, monday, dates]], "02T10 16T10"],
    ["is the series if it is not moved", [[id("02T10"), monday, rule]], "02T10 03T10"],
    ["is one occurrence if it is moved", [[id("02T09"), monday, rule]], "02T10"],
    [
      "takes other changes",
      [
        [onward, monday, dates],
        [id("16T10"), "DTSTART:" + at("17T11")],
      ],
      "02T10 17T11",
    ],
    [
      "keeps earlier ones",
      [[onward, monday, dates, "SEQUENCE:4"], [id("01T09")]],
      "01T09 02T10 16T10",
    ],
    [
      "takes a change named by its date",
      [
        [onward, monday, dates],
        ["RECURRENCE-ID:20250616", "STATUS:CANCELLED"],
      ],
      "02T10",
    ],
  ])("%s", (_, events, starts) => {
    const text = file(...events.map((lines) => event("UID:a", lines)));
    expect([startsOf(text), problemsOf(text)]).toEqual([starts, []]);
  });

  test("is reported if its dates cannot be read", () => {
    const text = file(event("UID:a", onward, monday, "RDATE:soon"));
    expect(problemsOf(text)).toMatchObject([{ uid: "a", line: 6 }]);
  });
});

describe("two events with one UID", () => {
  const stamp = (time) => "DTSTAMP:" + at(time);
  const back = "DTSTART:" + at("09T10");
  const id = "RECURRENCE-ID:" + at("01T10");

  test.each([
    ["no stamps", [monday], [back], [2]],
    ["one stamp", [monday, stamp("01T08")], [back, stamp("01T08")], [2]],
    ["the newer first", [monday, stamp("01T09")], [back, stamp("01T08")], [2]],
    ["one RECURRENCE-ID", [monday, id], [back, id], [2]],
    ["the newer last", [monday, stamp("01T08")], [back, stamp("01T09")], []],
    ["a higher SEQUENCE", [monday], [back, "SEQUENCE:1"], []],
    ["one start", [back], [back], []],
  ])("with %s", (_, first, second, lines) => {
    const text = file(event("UID:a", first), event("UID:a", second));
    expect([startsOf(text), problemsOf(text).map(({ line }) => line)]).toEqual(["09T10", lines]);
  });
});

describe.each(["\x1b[0;32m", "\x1b[m\x1b[K", "> ", "-", "+", "\u200b", "12: ", "item1."])(
  "%j before a name",
  (junk) => {
    const reported = [
      { uid: "a", line: 5, explanation: expect.stringMatching(/^expected nothing before/) },
    ];

    test.each([
      "DTSTART:" + at("03T10"),
      "DTEND;TZID=Asia/Tokyo:20250603T100000",
      "DURATION:PT1H",
      "RRULE:FREQ=DAILY",
      "EXRULE:FREQ=DAILY",
      "RDATE:" + at("03T10"),
      "EXDATE:" + at("02T10"),
      "RECURRENCE-ID:" + at("03T10"),
    ])("makes a problem of an event with %s", (line) => {
      const text = file(event("UID:a", monday, junk + line));
      expect([startsOf(text), problemsOf(text)]).toEqual(["", reported]);
    });

    test.each(["SUMMARY:DURATION: long", "STATUS:CANCELLED", "TRANSP:TRANSPARENT", "SEQUENCE:1"])(
      "is reported for %s, and the event stays",
      (line) => {
        const text = file(event("UID:a", monday, junk + line));
        expect([startsOf(text), problemsOf(text)]).toEqual(["02T10", reported]);
      },
    );

    test("is reported on every line of an event", () => {
      expect(problemsOf(file(event(monday).map((line) => junk + line)))).toMatchObject([
        { line: 2 },
      ]);
    });

    test("makes a recurrence invalid", () => {
      const text = file(event(monday, junk + "RRULE:FREQ=DAILY"));
      expect(Recurrence.fromICalendar(text).invalidExplanation).toMatch("before RRULE");
    });
  },
);

test("names inside other properties are not damage", () => {
  const text = file(event(monday, "X-OLD-DTSTART:1", "COMMENT:> RRULE:x BEGIN:VEVENT"));
  expect([startsOf(text), problemsOf(text)]).toEqual(["02T10", []]);
});

test("a free/busy feed does not pass for an empty calendar", () => {
  const text = file("BEGIN:VFREEBUSY", `FREEBUSY;FBTYPE=BUSY:${at("02T10")}/PT1H`, "END:VFREEBUSY");
  expect(problemsOf(text)).toEqual([
    { uid: null, line: 3, explanation: expect.stringMatching("FREEBUSY") },
  ]);
});

test("an empty TZID follows a VTIMEZONE with an empty name, and is floating without one", () => {
  const noon = event("DTSTART;TZID=:20250602T120000");
  expect([file(centralEurope(""), noon), file(noon)].map(startsOf)).toEqual(["02T10", "02T12"]);
});

test("an event can be written as free", () => {
  const when = DateRange.fromDates("2025-06-02", "2025-06-02");
  const write = (isBusy) => writeCalendar([{ uid: "a", when, isBusy }]);
  expect(write(false)).toContain("\r\nTRANSP:TRANSPARENT\r\n");
  expect([false, true, undefined].map((each) => occurrencesOf(write(each))[0].isBusy)).toEqual([
    false,
    true,
    true,
  ]);
  expect(() => write("no")).toThrow("isBusy");
});
