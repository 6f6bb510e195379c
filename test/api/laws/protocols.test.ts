import fc from "fast-check";
import { DateTime, Interval, Settings } from "zonewise";
import { between, LOCALES, oneOf } from "../../support/samples";
import { holds, timeIn } from "./support";

test("protocol text is ASCII and Gregorian, and keeps the instant", () =>
  holds(
    timeIn(1850, 2100),
    oneOf(...LOCALES),
    oneOf("arab", "thai"),
    oneOf("persian", "hebrew"),
    ({ ts, zone }, locale, digits, calendar) => {
      Object.assign(Settings, {
        defaultLocale: locale,
        defaultNumberingSystem: digits,
        defaultOutputCalendar: calendar,
      });
      const value = DateTime.fromMillis(Math.floor(ts / 1000) * 1000, { zone });
      for (const protocol of ["ISO", "RFC2822", "HTTP", "SQL"]) {
        const text = value["to" + protocol]();
        expect(text).toMatch(/^[ -~]+$/);
        expect([Date.parse(text), +DateTime["from" + protocol](text)]).toEqual([+value, +value]);
      }
    },
  ));

describe("the end of an ISO interval", () => {
  const EXTENDED = ["yyyy-MM-dd'T'HH:mm", "MM-dd'T'HH:mm", "dd'T'HH:mm", "'T'HH:mm", "HH:mm", "HH"];
  const BASIC = ["yyyyMMdd'T'HHmm", "MMdd'T'HHmm", "dd'T'HHmm", "HHmm", "HH"];
  const forms = oneOf(
    ...EXTENDED.map((end) => [EXTENDED[0], end, "ZZ"]),
    ...BASIC.map((end) => [BASIC[0], end, "ZZZ"]),
  );

  test("takes what it leaves out from the start", () =>
    holds(
      timeIn(1975, 2060),
      between(-24, 28),
      between(0, 23),
      forms,
      fc.boolean(),
      (value, halfHours, hour, [whole, short, offset], repeatsOffset) => {
        const start = value.toUTC(halfHours * 30).startOf("hour");
        const end = start.set({ hour: Math.max(hour, start.hour) });
        const text = `${start.toFormat(whole + offset)}/${end.toFormat(short + (repeatsOffset ? offset : ""))}`;
        const read = Interval.fromISO(text, { zone: "Asia/Tokyo" });
        expect([text, +read.start, +read.end]).toEqual([text, +start, +end]);
      },
    ));

  test.each([
    ["2007-12-14T13:30-05:00/15-05:00", "2007-12-14T20:00Z"],
    ["2007-12-14T09-05/11-05", "2007-12-14T16:00Z"],
    ["2007-03-01T13:00+02:00/2007-03-01T15:30", "2007-03-01T13:30Z"],
    ["2008-02-15T10:00+02:00/03-14", "2008-03-13T22:00Z"],
    ["2024-03-09T12:00-05:00[!America/New_York]/10T12:00", "2024-03-10T16:00Z"],
    ["2024-11-03T01:10-05:00[America/New_York]/01:40", "2024-11-03T06:40Z"],
    ["2024-07-01T12:00[Europe/Paris]/13:00+01:00", "2024-07-01T12:00Z"],
    ["2024-05-06/17:00", "2024-05-06T17:00Z"],
    ["2024-05-06/17:00:30+02:00", "2024-05-06T15:00:30Z"],
    ["2024-W19/21", "2024-05-20T00:00Z"],
  ])("%s is %s", (text, end) => expect(+Interval.fromISO(text).end).toBe(Date.parse(end)));

  test("never takes today's date where the start has one of its own", () => {
    expect(Interval.fromISO("2024-04/06-15").invalidExplanation).toMatch(/06-15.*no date/);
  });
});

describe("an abbreviation in SQL", () => {
  const offsetOf = (text) => DateTime.fromSQL(text, { setZone: true }).offset / 60;

  // The hours are those of PostgreSQL's pg_timezone_abbrevs.
  test.each(
    Object.entries({
      BST: 1,
      PST: -8,
      pst: -8,
      CST: -6,
      EST: -5,
      MST: -7,
      HST: -10,
      AST: -4,
      NST: -3.5,
      JST: 9,
      EAT: 3,
      CET: 1,
      MET: 1,
      EET: 2,
      WET: 0,
      GMT: 0,
      UTC: 0,
    }),
  )("%s is at %d all year", (name, hours) => {
    for (const month of ["01", "07"])
      expect(offsetOf(`2024-${month}-06 13:00:00 ${name}`)).toBe(hours);
  });

  test.each(["IST", "ACT", "ART", "SST", "ECT"])("%s is refused", (name) =>
    expect(DateTime.fromSQL(`2024-07-06 13:00:00 ${name}`).invalidExplanation).toContain(
      "an offset or an IANA zone",
    ),
  );

  test("that is an IANA zone is read as toSQL wrote it", () => {
    const value = DateTime.local(2024, 7, 6, { zone: "CET" });
    expect(+DateTime.fromSQL(value.toSQL({ includeZone: true }))).toBe(+value);
  });
});
