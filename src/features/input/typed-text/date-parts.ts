/** Decides which number in typed text is the year, which the month and which the day. */

import { BY_MONTH } from "../../../engine/calendar/fields";
import { toCheckedWallMs } from "../../../engine/calendar/wall-clock";
import { ISO_WEEKS } from "../../../engine/calendar/week";
import { memoize } from "../../../engine/core/cache";
import { Invalid } from "../../../engine/core/invalid";
import { DAY_MS } from "../../../engine/core/units";
import { writeISODate } from "../../../engine/format/iso";
import { firstSupportedLocale } from "../../../engine/intl/host";
import { calendarOf, inGregorian } from "../../../engine/locale/calendars";
import type { Locale } from "../../../engine/locale/locale";
import { wallFormatter } from "../../../engine/locale/names";
import { settleCaptures } from "../../../engine/parse/from-format";
import type { Captures } from "../../../engine/parse/readers";
import { expandTwoDigitYear } from "../../../engine/parse/token-readers";
import { toCivilDate } from "../../../engine/calendar/gregorian";
import type { DateNumber, Findings } from "./findings";
import type { Meaning } from "./vocabulary";

/** The order of the day, the month and the year in a date of numbers. */
export type DateOrder = "DMY" | "MDY" | "YMD";

export const DATE_ORDERS: DateOrder[] = ["DMY", "MDY", "YMD"];

/** What the caller said about the text. */
export interface Hints {
  order: DateOrder | undefined;
  /** A locale that was chosen for this text, and is never the host's. */
  locale: Locale | undefined;
}

const PARTS = { Y: "year", M: "month", D: "day" } as const;

const orderOf = memoize(256, (locale: Locale): string => {
  // Intl would answer for a locale that it lacks with the host's.
  if (!firstSupportedLocale(locale.requested ?? [])) return "";
  const parts = wallFormatter(inGregorian(locale), {}).formatToParts(0);
  return parts.map(({ type }) => (type === "literal" ? "" : type[0].toUpperCase())).join("");
});

const unclear = (cause: string): Invalid => new Invalid("unparsable", cause);

/** Splits eight digits, as in `20240506`, by an order. */
function splitCompact(digits: string, order: string): DateNumber[] {
  const cuts = order === "YMD" ? [0, 4, 6, 8] : [0, 2, 4, 8];
  return cuts.slice(1).map((end, index) => ({ digits: digits.slice(cuts[index], end) }));
}

/** Lays the numbers on the letters of an order, unless their marks or lengths forbid it. */
function layOut(numbers: DateNumber[], letters: string): Captures | undefined {
  const fields: Captures = {};
  const fits = numbers.every(({ digits, part }, index) => {
    const name = PARTS[letters[index] as keyof typeof PARTS];
    fields[name] = name === "year" ? expandTwoDigitYear(+digits, digits.length) : +digits;
    const lengths = name !== "year" ? [1, 2] : letters.includes("D") ? [2, 4] : [4];
    return (part ?? name) === name && lengths.includes(digits.length);
  });
  return fits && numbers.length === letters.length ? fields : undefined;
}

/** Thai and Persian text may be in either calendar, whose present years lie centuries apart. */
function calendarOfYear(
  year: number,
  locale: Locale | undefined,
  month?: Meaning,
): string | undefined {
  const calendar = locale && calendarOf(locale);
  if (calendar === "buddhist") return year >= 2300 ? calendar : undefined;
  return calendar === "persian" && (month ? month.isPersianMonth : year < 1700)
    ? calendar
    : undefined;
}

/** Each way to read the numbers and the month's name, with its order. */
function layouts(
  { numbers }: Findings,
  month: Meaning | undefined,
  order: string | undefined,
): [string, Captures][] {
  const isCompact = !month && numbers.length === 1 && numbers[0].digits.length === 8;
  const hasDay = isCompact || numbers.length + +!!month === 3;
  const all = DATE_ORDERS.flatMap((candidate): [string, Captures][] => {
    const letters = candidate.replace(month ? "M" : "", "").replace(hasDay ? "" : "D", "");
    const fields = layOut(
      isCompact ? splitCompact(numbers[0].digits, candidate) : numbers,
      letters,
    );
    if (!fields) return [];
    return (month?.months ?? [fields.month]).map((each) => [candidate, { ...fields, month: each }]);
  });
  // Nobody means 2006 by "06-May-24", or by "20052012" anything but ISO's form, unless they say so.
  const usual = month ? "DMY" : isCompact ? "YMD" : undefined;
  for (const wanted of [order, usual]) {
    const chosen = all.filter(([candidate]) => candidate === wanted);
    if (chosen.length) return chosen;
  }
  return all;
}

/** The one date that the findings can mean. */
export function settleDate(found: Findings, { order, locale }: Hints): Captures | Invalid {
  const { names, numbers } = found;
  const monthNames = names.filter(({ months }) => months.length);
  const month =
    numbers.length === 3
      ? undefined
      : (monthNames.find(({ weekdays }) => !weekdays.length) ?? monthNames.pop());
  const [weekday, ...extra] = names.filter((name) => name !== month);
  if (extra.length || weekday?.weekdays.length === 0)
    return unclear("it has more than one month or weekday");

  const localOrder = locale && orderOf(locale);
  const readings = new Map<string, Captures>();
  let fault: Invalid | undefined;
  for (const [candidate, fields] of layouts(found, month, order ?? (month && localOrder))) {
    const year = fields.year as number;
    if (found.isBeforeChrist) fields.year = 1 - year;
    const calendar = calendarOfYear(year, locale, month);
    const wallMs =
      settleCaptures(fields, { calendar, has24HourClock: false }) ??
      toCheckedWallMs(fields, BY_MONTH, ISO_WEEKS);
    if (wallMs instanceof Invalid) {
      // "31/04/2024" is better explained by its day than by a month 31.
      if (!fault || fault.explanation?.startsWith("month")) fault = wallMs;
      continue;
    }
    // A weekday is checked later. It does not pick a reading, since people get it wrong.
    fields.weekday = weekday?.weekdays.length === 1 ? weekday.weekdays[0] : undefined;
    if (!month && candidate === localOrder) return fields;
    readings.set(writeISODate(toCivilDate(wallMs / DAY_MS)), fields);
  }

  const [only, other] = readings.values();
  if (!only) return fault ?? unclear(describeLack(numbers));
  if (!other) return only;
  const choices = [...readings.keys()].join(" or ");
  return new Invalid(
    "ambiguous date",
    `it could be ${choices}; choose with option ${month ? "" : "order or "}locale`,
  );
}

function describeLack(numbers: DateNumber[]): string {
  return numbers.length === 1 && numbers[0].digits.length > 4
    ? "a bare number could count days, seconds or milliseconds; pass epoch milliseconds as a number"
    : "expected a day, a month and a year of two or four digits";
}
