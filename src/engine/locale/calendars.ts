import { memoize } from "../core/cache";
import { DAY_MS } from "../core/units";
import { formatterFor } from "../intl/date-time-format";
import { bisect } from "../zone/resolver";
import { localeFrom, type Locale } from "./locale";
import { wallFormatter } from "./names";

/** The calendar that `Intl` writes a locale in. Thai and Persian have their own by default. */
export const calendarOf = /* @__PURE__ */ memoize(256, (locale: Locale): string =>
  /^en(-US)?$/.test(locale.intlTag)
    ? "gregory"
    : wallFormatter(locale, {}).resolvedOptions().calendar,
);

/** The same locale, in the Gregorian calendar. */
export function inGregorian(locale: Locale): Locale {
  if (calendarOf(locale) === "gregory") return locale;
  return localeFrom({ locale: locale.requested, outputCalendar: "gregory" }, locale);
}

/** Whether a year, a month from 1 to 12 and a day name one date in this other calendar. */
export function isReadableCalendar(calendar: string): boolean {
  return /buddhist|persian|islamic|indian/.test(calendar);
}

/** A day's date in a readable calendar, as the number YYYYMMDD. */
export function dateInCalendar(calendar: string, epochDay: number): number {
  const text = formatterFor("en-US", { calendar, timeZone: "UTC" }).format(epochDay * DAY_MS);
  const [month, day, year] = text.split("/").map((number) => parseInt(number));
  return year * 10_000 + month * 100 + day;
}

/** The epoch day that has the date YYYYMMDD in a readable calendar. `Intl` only converts forward. */
export function findDayInCalendar(calendar: string, date: number): number | undefined {
  // From the year 628, when all these calendars had begun, to about 10000.
  const day = bisect((each) => +(dateInCalendar(calendar, each) < date), -490_001, 3_000_000, 1);
  return dateInCalendar(calendar, day) === date ? day : undefined;
}
