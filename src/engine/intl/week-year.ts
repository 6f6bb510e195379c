/**
 * Finds the date patterns that V8 cannot split into parts.
 *
 * A few patterns of CLDR have `Y`, the year of the week, in place of `y`. V8 has no type of part for
 * it, and aborts the process. No call shows a formatter's pattern, so it is judged by its text.
 */

import { weekdayOf } from "../calendar/week";
import { memoize } from "../core/cache";
import { DAY_MS } from "../core/units";
import { textAt } from "./instants";

/**
 * The last days of two years, with the same month, day and weekday. That weekday is Monday or Tuesday,
 * so under every week rule both days lie in the first week of the next year.
 */
type YearEnds = readonly [firstMs: number, secondMs: number];

const GREGORIAN_YEAR_ENDS: YearEnds = [
  /* @__PURE__ */ Date.UTC(2013, 11, 31),
  /* @__PURE__ */ Date.UTC(2019, 11, 31),
];

const WEEK_MS = 7 * DAY_MS;
const TUESDAY = 2;

/** No calendar has a shorter year. */
const SHORTEST_YEAR_DAYS = 350;

/** The search runs from 1970 for about two centuries. Every calendar has a pair long before that. */
const LAST_SEARCHED_DAY = 73_000;

function searchYearEnds(calendar: string): YearEnds | undefined {
  const writer = (options: Intl.DateTimeFormatOptions): ((epochDay: number) => string) => {
    const formatter = new Intl.DateTimeFormat(`en-u-ca-${calendar}`, {
      ...options,
      timeZone: "UTC",
    });
    return (epochDay) => textAt(formatter, epochDay * DAY_MS);
  };
  const yearOf = writer({ year: "numeric" });
  const dateOf = writer({ weekday: "short", month: "numeric", day: "numeric" });

  const found: { day: number; date: string; yearCount: number }[] = [];
  for (
    let day = 0, yearCount = 0;
    day < LAST_SEARCHED_DAY;
    day += SHORTEST_YEAR_DAYS, yearCount++
  ) {
    const year = yearOf(day);
    while (day < LAST_SEARCHED_DAY && yearOf(day + 1) === year) day++;
    if (weekdayOf(day) > TUESDAY) continue;
    const date = dateOf(day);
    // The two years must end in different digits, or the test could not tell them apart.
    const twin = found.find((end) => end.date === date && (yearCount - end.yearCount) % 10 !== 0);
    if (twin) return [twin.day * DAY_MS, day * DAY_MS];
    found.push({ day, date, yearCount });
  }
  return undefined;
}

const yearEndsIn = /* @__PURE__ */ memoize(32, (calendar: string): YearEnds => {
  const hasGregorianMonths =
    !calendar || /^(gregory|iso8601|buddhist|japanese|roc)$/.test(calendar);
  return (hasGregorianMonths ? undefined : searchYearEnds(calendar)) ?? GREGORIAN_YEAR_ENDS;
});

const sortedCharacters = (text: string): string => [...text].sort().join("");

/** Whether a formatter shows the year of the week. It never asks for parts. */
export function showsWeekYear(formatter: Intl.DateTimeFormat): boolean {
  const text = (epochMs: number): string => textAt(formatter, epochMs);
  // Text that is the same in two years shows no year at all.
  if (text(GREGORIAN_YEAR_ENDS[0]) === text(GREGORIAN_YEAR_ENDS[1])) return false;

  // Take one year's last day, and the day a week before the other's. Then swap the years. A sound
  // pattern writes the same characters both times: 31 Dec 2013 and 24 Dec 2019, or 31 Dec 2019 and
  // 24 Dec 2013. With the year of the week, the first pair has 2014 and the second has 2020.
  const [first, second] = yearEndsIn(formatter.resolvedOptions().calendar);
  return (
    sortedCharacters(text(first) + text(second - WEEK_MS)) !==
    sortedCharacters(text(second) + text(first - WEEK_MS))
  );
}
