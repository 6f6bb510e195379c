/** Which calendar a year in typed text belongs to, and how it is completed. */

import { Invalid } from "../../../engine/core/invalid";
import { calendarOf } from "../../../engine/locale/calendars";
import type { Locale } from "../../../engine/locale/locale";
import { expandTwoDigitYear } from "../../../engine/parse/token-readers";
import type { Era, WordMeaning } from "./meaning";

/** A year, and its calendar unless that is the Gregorian. */
export interface CalendarYear {
  year: number;
  calendar?: string | undefined;
}

/** The calendar that people of a locale use beside the Gregorian, whichever `Intl` prefers. */
export function otherCalendarOf(locale: Locale): string | undefined {
  const calendar = calendarOf(locale);
  if (/^(buddhist|persian|islamic)/.test(calendar)) return calendar;
  return /^ar-SA/i.test(locale.locale) ? "islamic-umalqura" : undefined;
}

/** How far a calendar's years are ahead of ours, in this century. */
const leadOf = (calendar: string): number =>
  calendar === "buddhist" ? 543 : calendar === "persian" ? -621 : -578;

function inCalendar(digits: string, calendar?: string): CalendarYear {
  if (digits.length !== 2) return { year: +digits, calendar };
  const lead = calendar ? leadOf(calendar) : 0;
  return { year: expandTwoDigitYear((+digits - lead + 1000) % 100, 2) + lead, calendar };
}

function inEra(digits: string, era: Era, month: WordMeaning | undefined): CalendarYear | Invalid {
  if (era.calendar !== "gregory") return inCalendar(digits, era.calendar);
  if (digits.length === 2 && !month && !era.firstYear && !era.countsBack) return inCalendar(digits);
  if (!+digits || (era.firstYear && digits.length > 3)) {
    return new Invalid("unit out of range", `its era has no year ${digits}`);
  }
  return { year: era.countsBack ? 1 - +digits : (era.firstYear ?? 1) + +digits - 1 };
}

/** The present years of these calendars lie centuries from ours, so four digits tell them apart. */
function ofFourDigits(year: number, locale: Locale): CalendarYear | Invalid {
  const calendar = otherCalendarOf(locale);
  if (calendar) {
    const isOther = calendar === "buddhist" ? year >= 2300 && year < 2800 : year > 1 && year < 1700;
    return { year, calendar: isOther ? calendar : undefined };
  }
  if (!/^ar\b/.test(locale.locale) || year < 1300 || year >= 1600) return { year };
  return new Invalid(
    "ambiguous date",
    `${year} may be a Hijri year; choose its calendar with a locale such as "ar-u-ca-islamic-umalqura"`,
  );
}

/** From this two-digit year on, Thai writers mean a Buddhist year. 43 is 2543, which is AD 2000. */
const FIRST_CLEARLY_BUDDHIST = 43;

function ofTwoDigits(digits: string, locale: Locale): CalendarYear | Invalid {
  const calendar = calendarOf(locale) === otherCalendarOf(locale) ? calendarOf(locale) : undefined;
  if (calendar !== "buddhist" || locale.outputCalendar || +digits >= FIRST_CLEARLY_BUDDHIST) {
    return inCalendar(digits, calendar);
  }
  return new Invalid(
    "ambiguous date",
    `the year could be 20${digits} or the Buddhist 25${digits}; choose with locale "th-u-ca-gregory" or "th-u-ca-buddhist"`,
  );
}

/** The year that digits stand for, by the era, the month's name or the locale, in that order. */
export function readYear(
  digits: string,
  era: Era | undefined,
  month: WordMeaning | undefined,
  locale: Locale | undefined,
): CalendarYear | Invalid {
  if (era) return inEra(digits, era, month);
  if (month?.calendar) {
    return +digits < 1700
      ? inCalendar(digits, month.calendar)
      : new Invalid(
          "unparsable",
          `its month is of the ${month.calendar} calendar, and its year is not`,
        );
  }
  // Taiwan counts from 1912, and has had three digits since 2011.
  if (digits.length === 3 && digits[0] === "1" && /^zh.*-TW|-ca-roc/i.test(locale?.intlTag ?? "")) {
    return { year: 1911 + +digits };
  }
  if (digits.length % 2) return new Invalid("unparsable", "expected a year of two or four digits");
  // Only the Buddhist calendar shares its months with ours.
  if (!locale || (month && calendarOf(locale) !== "buddhist")) return inCalendar(digits);
  if (digits.length === 4) return ofFourDigits(+digits, locale);
  return month?.isEnglish ? inCalendar(digits) : ofTwoDigits(digits, locale);
}
