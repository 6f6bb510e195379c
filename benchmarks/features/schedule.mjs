const DAY_MS = 86_400_000;
const ZONES = ["America/Chicago", "Europe/Berlin", "Australia/Sydney", "Asia/Tokyo"];

const ours = async () => ({
  ...(await import("../../dist/index.mjs")),
  ...(await import("../../dist/schedule.mjs")),
});

/** Each call reads its text anew, and answers with the number of occurrences and the last one. */
function recurrenceRace(title, rule, week) {
  const textsOf = (zone) =>
    ["0115", "0620"].map((day) => `DTSTART;TZID=${zone}:2024${day}T090000\nRRULE:${rule}`);
  return {
    title,
    target: { peer: "rrule-temporal", ratio: 3 },
    inputs: () => ZONES.flatMap(textsOf),
    contestants: {
      async Zonewise() {
        const { DateTime, Recurrence } = await ours();
        const bounds = week?.map((ms) => DateTime.fromMillis(ms));
        return (text) => {
          const recurrence = Recurrence.fromICalendar(text);
          const times = bounds ? recurrence.between(...bounds) : recurrence.take(Infinity);
          return `${times.length} ${times.at(-1).toMillis()}`;
        };
      },
      async "rrule-temporal"() {
        const { RRuleTemporal } = await import("rrule-temporal");
        const bounds = week?.map((ms) => new Date(ms));
        return (rruleString) => {
          const recurrence = new RRuleTemporal({ rruleString, cache: false });
          const times = bounds ? recurrence.between(...bounds) : recurrence.all();
          return `${times.length} ${times.at(-1).epochMilliseconds}`;
        };
      },
      async rrule() {
        const { rrulestr } = (await import("rrule")).default;
        // Its dates hold the host's wall time as if that were UTC.
        const offsetMsAt = (ms) => new Date(ms).getTimezoneOffset() * -60_000;
        const bounds = week?.map((ms) => new Date(ms + offsetMsAt(ms)));
        return (text) => {
          const recurrence = rrulestr(text, { cache: false });
          const times = bounds ? recurrence.between(...bounds) : recurrence.all();
          return `${times.length} ${+new Date(times.at(-1).toISOString().slice(0, -1))}`;
        };
      },
    },
  };
}

/** Ten holidays a year, none on a weekend. */
const isHoliday = (date) =>
  date.getUTCDay() === 1 && date.getUTCDate() <= 7 && date.getUTCMonth() < 10;

const DAYS = Array.from({ length: 3000 }, (_, n) => new Date(Date.UTC(2020, 0, 1) + n * DAY_MS));
const isoOf = (date) => date.toISOString().slice(0, 10);

/**
 * Business days with ten holidays in the 52 weeks that follow. From these, 250 days with holidays
 * end where 260 without do, and whole weeks are the best case of date-fns.
 */
const starts = () =>
  DAYS.slice(0, 2600).filter((date, index) => {
    const holidays = DAYS.slice(index + 1, index + 365).filter(isHoliday);
    const isOpen = (day) => day.getUTCDay() % 6 && !isHoliday(day);
    return isOpen(date) && isOpen(DAYS[index + 364]) && holidays.length === 10;
  });

export default [
  recurrenceRace("1,000 daily occurrences", "FREQ=DAILY;COUNT=1000"),
  recurrenceRace(
    "240 last weekdays of the month",
    "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=240",
  ),
  recurrenceRace("One week, ten years from the start", "FREQ=DAILY", [
    Date.UTC(2034, 6, 3, 3),
    Date.UTC(2034, 6, 10, 3),
  ]),
  {
    title: "Add 250 business days (date-fns without holidays)",
    target: { peer: "date-fns", ratio: 3 },
    inputs: () => starts().map((_, index) => index),
    contestants: {
      async Zonewise() {
        const { BusinessCalendar, DateOnly } = await ours();
        const calendar = new BusinessCalendar({ holidays: DAYS.filter(isHoliday).map(isoOf) });
        const dates = starts().map((date) => DateOnly.fromISO(isoOf(date)));
        return (index) => calendar.addDays(dates[index], 250).day;
      },
      async "date-fns"() {
        const { addBusinessDays } = await import("date-fns");
        const dates = starts().map((date) => new Date(`${isoOf(date)}T00:00`));
        return (index) => addBusinessDays(dates[index], 260).getDate();
      },
    },
  },
];
