// A program may load this library twice. Each copy must take the other's values.

import { Temporal } from "temporal-polyfill";
import * as ours from "zonewise";
import { toPostgres } from "zonewise/postgres";
import * as schedule from "zonewise/schedule";
import { anotherCopyOf } from "../support/another-copy";

const theirs = anotherCopyOf("zonewise");

const { DateOnly, DateRange, DateTime, TimeOnly } = ours;

const MAKERS = {
  DateOnly: (lib) => lib.DateOnly.fromISO("2024-06-04", { locale: "fr" }),
  TimeOnly: (lib) => lib.TimeOnly.fromISO("09:30:00.000000500", { precision: "nanosecond" }),
  DateRange: (lib) => lib.DateRange.fromISO("2024-06-04/17"),
};

const date = DateOnly.fromISO("2024-06-03", { locale: "fr" });
const time = TimeOnly.fromISO("09:30");
const range = DateRange.fromISO("2024-06-01/..");
const COMPARISONS = ["isBefore", "isAfter", "isSameOrBefore", "isSameOrAfter"];

const comparisonsWith = (own, Class) => ({
  ...Object.fromEntries(COMPARISONS.map((name) => [name, (value) => own[name](value)])),
  isBetween: (value) => own.isBetween(own, value),
  diff: (value) => own.diff(value),
  compare: (value) => Class.compare(own, value),
  min: (value) => Class.min(own, value),
  max: (value) => Class.max(own, value),
});

const { BusinessCalendar, BusinessHours, FiscalCalendar, Periods, Recurrence } = schedule;

const TAKE_ANY_KIND = { toPostgres: (value) => toPostgres(value) };

const CALLS = {
  DateOnly: {
    ...comparisonsWith(date, DateOnly),
    hasSame: (value) => date.hasSame(value, "week"),
    toRelativeCalendar: (base) => date.toRelativeCalendar({ base }),
    fromDates: (value) => DateRange.fromDates(value, null),
    contains: (value) => range.contains(value),
    toPacked: (value) => ours.toPacked(value),
    ...TAKE_ANY_KIND,
    toDateTime: (value) => ours.toDateTime(value, { zone: "Asia/Tokyo" }),
    toDateOnly: (value) => ours.toDateOnly(value),
    toTimeOnly: (value) => ours.toTimeOnly(value),
    toSpreadsheetSerial: (value) => ours.toSpreadsheetSerial(value),
    toHTMLDateTime: (value) => ours.toHTMLDateTime(value),
    toTemporal: (value) => `${ours.toTemporal(value, { Temporal })}`,
    toCalendarText: (value) => ours.toCalendarText(value, { base: value }),
    humanize: (value) => ours.humanize(value, { base: date }),
    Pattern: (value) => new ours.Pattern("D MMMM", ours.dayjsDialect).format(value),
    roundDuration: (referenceDate) => ours.roundDuration({ days: 45 }, "month", { referenceDate }),
    Recurrence: (start) => Recurrence.fromRRule("FREQ=DAILY", { start }).excluding([start]).take(1),
    holidays: (value) => new BusinessCalendar({ holidays: [value] }).isBusinessDay("2024-06-04"),
    isBusinessDay: (value) => new BusinessCalendar().isBusinessDay(value),
    Periods: (value) => new Periods({ weeks: 2 }, { origin: value }).containing(value),
    FiscalCalendar: (value) => new FiscalCalendar({ firstMonth: 4 }).of(value),
  },
  TimeOnly: {
    ...comparisonsWith(time, TimeOnly),
    hasSame: (value) => time.hasSame(value, "hour"),
    toDateTime: (value) => date.toDateTime({ time: value }),
    ...TAKE_ANY_KIND,
    toTimeOnly: (value) => ours.toTimeOnly(value),
    toSpreadsheetSerial: (value) => ours.toSpreadsheetSerial(value),
    toHTMLDateTime: (value) => ours.toHTMLDateTime(value),
    toTemporal: (value) => `${ours.toTemporal(value, { Temporal })}`,
    Pattern: (value) => new ours.Pattern("HH:mm", ours.dayjsDialect).format(value),
    BusinessHours: (from) =>
      new BusinessHours({ shifts: [{ days: [1], from, to: "17:00" }] }).isOpen("2024-06-03T09:00"),
  },
  DateRange: {
    contains: (value) => range.contains(value),
    overlaps: (value) => range.overlaps(value),
    abuts: (value) => range.abuts(value),
    intersection: (value) => range.intersection(value),
    merge: (value) => DateRange.merge([value, "2024-06-18/19"]),
    ...TAKE_ANY_KIND,
    Pattern: (value) => new ours.Pattern("D MMMM", ours.dayjsDialect).format(value),
    holidays: (value) => new BusinessCalendar({ holidays: [value] }).isBusinessDay("2024-06-04"),
  },
};

function outcomeOf(call, value) {
  try {
    return call(value);
  } catch (error) {
    return error.message;
  }
}

describe.each(Object.entries(MAKERS))("the other copy's %s", (name, make) => {
  test("is recognized, and equals ours", () => {
    expect(make(theirs)).not.toBeInstanceOf(ours[name]);
    const kinds = Object.keys(MAKERS).filter((kind) => ours[kind][`is${kind}`](make(theirs)));
    expect(kinds).toEqual([name]);
    expect([DateTime.isDateTime(make(theirs)), make(ours).equals(make(theirs))]).toEqual([
      false,
      true,
    ]);
  });

  test.each(Object.entries(CALLS[name]))("is taken by %s", (_, call) => {
    expect(call(make(theirs))).toStrictEqual(call(make(ours)));
    const [own, foreign] = [ours, theirs].map((lib) => lib[name].invalid("lost", "on purpose"));
    expect(outcomeOf(call, foreign)).toStrictEqual(outcomeOf(call, own));
  });
});

test("the other copy's invalid DateTime keeps its explanation", () => {
  const { invalidExplanation } = DateTime.now().diff(theirs.DateTime.invalid("lost", "on purpose"));
  expect(invalidExplanation).toBe("lost: on purpose");
});
