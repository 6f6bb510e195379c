/** What other libraries' tokens can say and ours cannot. A dialect names these in braces. */

import { daysInMonth, isLeapYear, quarterOf } from "../../engine/calendar/gregorian";
import { floorMod, pad } from "../../engine/core/numbers";
import { unicodePattern } from "../../engine/core/unicode";
import { MINUTE_MS } from "../../engine/core/units";
import { writeOffset } from "../../engine/format/iso";
import { localizedText } from "../../engine/format/localized";
import * as presets from "../../engine/format/presets";
import { writeRFC2822 } from "../../engine/format/protocols";
import { NAME_INDEXES, type Writer } from "../../engine/format/token-writers";
import { tokenize } from "../../engine/format/tokenize";
import { inGregorian } from "../../engine/locale/calendars";
import { nativeDigitsOf, numberWriter, toASCIIDigits } from "../../engine/locale/digits";
import { localeFrom, TOKEN_LOCALE, type Locale } from "../../engine/locale/locale";
import { namesOf } from "../../engine/locale/names";
import { fillPlaceholder } from "../../engine/intl/plural-rules";
import { weekSettingsOf } from "../../engine/locale/week-rules";
import { tokensOfStyle } from "../../engine/parse/macros";
import type { ReadableToken } from "../../engine/parse/format-parser";
import {
  digitPattern,
  escapeText,
  nameReader,
  numberReader,
  patternReader,
  type CaptureName,
  type Reader,
} from "../../engine/parse/readers";
import { offsetReader, readerOf, withValues } from "../../engine/parse/token-readers";
import { fractionToNanos } from "../../engine/parse/scanner";
import { formatOffset } from "../../engine/zone/offset-text";
import { dateOf, FIELD_GETTERS, type ZonedTime } from "../../engine/zone/zoned-time";
import { ordinalForm } from "./ordinals";

export interface Extra {
  /** Our nearest token, by which the engine tells a day from a time or an offset. */
  like: string;
  writer(locale: Locale): Writer;
  /** One reader, or tokens to read in its place. */
  reader(locale: Locale, twoDigitYear: YearExpander): Reader | ReadableToken[];
}

/** Gives a two-digit year its century, by the dialect's cutoff. */
type YearExpander = (year: number) => number;

type Getter = (time: ZonedTime, locale: Locale) => number;

const { year, month, day, hour, millisecond, ordinal, weekday, weekNumber } = FIELD_GETTERS;
const BUDDHIST_YEARS_AHEAD = 543;

/** A number of `width` to `maxWidth` digits. Without a field it is read and passed over. */
function number(
  like: string,
  get: (time: ZonedTime) => number,
  [width, maxWidth]: [number, number],
  field?: CaptureName,
  convert?: (value: number, twoDigitYear: YearExpander) => number,
): Extra {
  return {
    like,
    writer(locale) {
      const write = numberWriter(locale, width);
      return (time) => write(get(time));
    },
    reader: (locale, twoDigitYear) =>
      field
        ? numberReader(
            locale,
            field,
            width,
            maxWidth,
            (value) => convert?.(value, twoDigitYear) ?? value,
          )
        : patternReader("a number", `${digitPattern(locale)}{${width},${maxWidth}}`),
  };
}

function ordinalNumber(like: string, get: Getter, field: CaptureName, max: number): Extra {
  const spell = (locale: Locale): string[] =>
    Array.from({ length: max }, (_, index) =>
      fillPlaceholder(
        ordinalForm(locale, index + 1, field === "day"),
        numberWriter(locale, 1)(index + 1),
      ),
    );
  return {
    like,
    writer(locale) {
      const spellings = spell(locale);
      return (time) => spellings[get(time, locale) - 1];
    },
    reader: (locale) =>
      nameReader(
        field,
        spell(locale).map((text, index) => [text, index + 1]),
      ),
  };
}

const suffixOf = (locale: Locale, count: number): string =>
  fillPlaceholder(ordinalForm(locale, count, true), "");

const daySuffix: Extra = {
  like: "d",
  writer: (locale) => (time) => suffixOf(locale, day(time)),
  reader(locale) {
    const suffixes = new Set(Array.from({ length: 31 }, (_, index) => suffixOf(locale, index + 1)));
    return patternReader("an ordinal suffix", [...suffixes].map(escapeText).join("|"));
  },
};

/** A weekday's short name or a meridiem, reshaped. */
function name(part: "weekday" | "dayPeriod", reshape: (name: string) => string): Extra {
  const isWeekday = part === "weekday";
  return {
    like: isWeekday ? "EEE" : "a",
    writer(locale) {
      const names = namesOf(locale, part).map(reshape);
      return (time) => names[NAME_INDEXES[part](time)];
    },
    reader(locale) {
      const names = withValues(part, namesOf(locale, part).map(reshape));
      // A shortened name that fits two values, like the 午 of 午前 and 午後, tells neither.
      const clear = names.filter(([text, value]) =>
        names.every(([other, its]) => other !== text || its === value),
      );
      return clear.length
        ? nameReader(isWeekday ? "weekday" : "meridiem", clear)
        : patternReader("an unambiguous name", "(?!)");
    },
  };
}

/** The digits of the second's fraction. Where zeros are trimmed, a `mark` goes with the last digit. */
function fraction(width: number, minWidth: number, mark = ""): Extra {
  const isTrimmed = minWidth === 0;
  return {
    like: "u",
    writer(locale) {
      const native = nativeDigitsOf(locale);
      return (time) => {
        const all = pad(millisecond(time) * 1e6 + time.subMsNanos, 9).slice(0, width);
        const digits = isTrimmed ? all.replace(/0+$/, "") : all;
        return (
          digits && mark + (native ? digits.replace(/\d/g, (digit) => native[+digit]) : digits)
        );
      };
    },
    reader(locale) {
      const source = `(?:${escapeText(mark)}${digitPattern(locale)}{${minWidth || 1},${width}})${isTrimmed ? "?" : ""}`;
      return patternReader("a fraction of a second", source, "nanosecond", (text) => {
        const digits = toASCIIDigits(text.slice(mark.length), nativeDigitsOf(locale));
        return fractionToNanos(+digits, digits.length);
      });
    },
  };
}

function offset(write: (time: ZonedTime) => string): Extra {
  return {
    like: "ZZ",
    writer: () => write,
    reader: () => offsetReader("Z|[+-](?:(?:[01]\\d|2[0-3])(?::?[0-5]\\d)?|\\d)"),
  };
}

const offsetAs = (time: ZonedTime, style: "narrow" | "short" | "techie"): string =>
  formatOffset(time.offsetMs / MINUTE_MS, style);

/** What the locale writes for some options. Like other libraries, it is Gregorian with plain spaces. */
function localized(like: string, style: Intl.DateTimeFormatOptions): Extra {
  return {
    like,
    writer(requested) {
      const locale = requested.outputCalendar ? requested : inGregorian(requested);
      return (time) => localizedText(time, locale, style).replaceAll("\u202f", " ");
    },
    reader: (locale) => tokensOfStyle(style, inGregorian(locale)),
  };
}

const mailDate: Extra = {
  like: "ZZZ",
  writer: () => writeRFC2822,
  reader: () =>
    tokenize("EEE, d MMM yyyy HH:mm:ss ZZZ").map((token) => ({
      ...token,
      reader: () => readerOf(token, localeFrom({ locale: TOKEN_LOCALE }, {})),
    })),
};

const fromHour24 = (value: number): number => (value === 24 ? 0 : value);
const buddhistYear = (time: ZonedTime): number => year(time) + BUDDHIST_YEARS_AHEAD;

const EXTRAS: Record<string, Extra> = {
  ordinalDay: ordinalNumber("d", (time) => day(time), "day", 31),
  ordinalMonth: ordinalNumber("M", (time) => month(time), "month", 12),
  ordinalQuarter: ordinalNumber("q", (time) => quarterOf(dateOf(time)), "quarter", 4),
  ordinalWeek: ordinalNumber("W", (time) => weekNumber(time), "weekNumber", 53),
  ordinalLocalWeek: ordinalNumber(
    "n",
    (time, locale) => weekNumber(time, weekSettingsOf(locale)),
    "localWeekNumber",
    53,
  ),
  daySuffix,

  yearOfCentury: number(
    "y",
    (time) => floorMod(year(time), 100),
    [1, 2],
    "year",
    (value, expand) => expand(value),
  ),
  buddhistYear: number("y", buddhistYear, [4, 4], "year", (value) => value - BUDDHIST_YEARS_AHEAD),
  shortBuddhistYear: number(
    "y",
    (time) => floorMod(buddhistYear(time), 100),
    [2, 2],
    "year",
    (value) => 2500 + value - BUDDHIST_YEARS_AHEAD,
  ),
  leapYear: number("y", (time) => +isLeapYear(year(time)), [1, 1]),
  daysInMonth: number("d", (time) => daysInMonth(year(time), month(time)), [2, 2]),
  dayOfYearFrom0: number(
    "o",
    (time) => ordinal(time) - 1,
    [1, 3],
    "ordinal",
    (value) => value + 1,
  ),
  weekdayFrom0: number(
    "c",
    (time) => weekday(time) % 7,
    [1, 1],
    "weekday",
    (value) => value || 7,
  ),
  hourFrom1: number("H", (time) => hour(time) || 24, [1, 2], "hour", fromHour24),
  paddedHourFrom1: number("H", (time) => hour(time) || 24, [2, 2], "hour", fromHour24),

  twoLetterWeekday: name("weekday", (text) =>
    unicodePattern("^\\p{sc=Latin}", "u").test(text) ? text.slice(0, 2) : text,
  ),
  lowerMeridiem: name("dayPeriod", (text) => text.toLowerCase()),
  meridiemInitial: name("dayPeriod", (text) => text[0]),

  offset: offset((time) => offsetAs(time, "short")),
  compactOffset: offset((time) => offsetAs(time, "techie")),
  offsetHours: offset((time) => offsetAs(time, "narrow").split(":")[0]),
  paddedOffsetHours: offset((time) => offsetAs(time, "short").split(":")[0]),
  offsetOrZ: offset((time) => (time.offsetMs ? offsetAs(time, "short") : "Z")),
  isoOffset: offset(writeOffset),
  mailDate,

  paddedDate: localized("d", { year: "numeric", month: "2-digit", day: "2-digit" }),
  shortDate: localized("d", presets.DATE_SHORT),
  mediumDate: localized("d", presets.DATE_MED),
  mediumDateWithWeekday: localized("d", presets.DATE_MED_WITH_WEEKDAY),
  longDate: localized("d", presets.DATE_FULL),
  longDateWithWeekday: localized("d", presets.DATE_HUGE),
  time: localized("h", presets.TIME_SIMPLE),
  timeWithSeconds: localized("h", presets.TIME_WITH_SECONDS),
};

for (let width = 1; width <= 9; width++) {
  EXTRAS[`fraction${width}`] = fraction(width, width);
  EXTRAS[`looseFraction${width}`] = fraction(width, 1);
  EXTRAS[`trimmedFraction${width}`] = fraction(width, 0);
  EXTRAS[`optionalFraction${width}`] = fraction(width, 0, ".");
}

export const EXTRAS_BY_NAME: ReadonlyMap<string, Extra> = new Map(Object.entries(EXTRAS));
