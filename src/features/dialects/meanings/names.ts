/** Tokens that are names. */

import { memoize } from "../../../engine/core/cache";
import { lazyPattern } from "../../../engine/core/unicode";
import { DIGITS, LATIN } from "../../../engine/core/unicode-table";
import { NAME_INDEXES, writerOf, type Writer } from "../../../engine/format/token-writers";
import { partOf } from "../../../engine/intl/parts";
import { textAt } from "../../../engine/intl/instants";
import { calendarOf, inGregorian } from "../../../engine/locale/calendars";
import type { Locale } from "../../../engine/locale/locale";
import { namesOf, SAMPLES, wallFormatter } from "../../../engine/locale/names";
import { nameReader, patternReader, type Reader } from "../../../engine/parse/readers";
import { readerOf, withValues } from "../../../engine/parse/token-readers";
import { longestOf, type TokenMeaning, type Place } from "./meaning";

type Length = "short" | "long";
type Names = readonly string[];

const numberPattern = /* @__PURE__ */ lazyPattern(() => `^[${DIGITS}.]*$`);
const latinStart = /* @__PURE__ */ lazyPattern(() => `^[${LATIN}]`);

const isWords = (names: Names): boolean => !names.some((name) => numberPattern().test(name));
const isDistinct = (names: Names): boolean => new Set(names).size === names.length;

/** Only the engine's own tokens know the years, months and days of another calendar. */
export const isInOtherCalendar = (locale: Locale): boolean =>
  (locale.outputCalendar ?? "gregory") !== "gregory";

const ownReader = (val: string, locale: Locale): Reader =>
  readerOf({ literal: false, val }, locale);

/** One of our own tokens, as a meaning to build on. */
export function ownToken(like: string): TokenMeaning {
  return {
    like,
    writer: (locale) => writerOf(like, locale) as Writer,
    reader: ({ locale }) => ownReader(like, locale),
  };
}

/**
 * The months' names. Where `Intl` gives only a number as the part, the whole text is the name: 3月.
 */
function monthNames(locale: Locale, length: Length, isInDate: boolean): Names {
  const [inDate, alone] = [true, false].map((form) => namesOf(locale, "month", length, form));
  // Where a language has no cases, the two differ at most by a capital or a full stop.
  const [longInDate, longAlone] = [true, false].map((form) =>
    namesOf(locale, "month", "long", form).join().toLowerCase(),
  );
  const isInflected = longInDate !== longAlone;
  // Greek has its nominative only beside a year.
  if (!isInDate && !isInflected && length === "long" && /^el\b/i.test(locale.locale)) {
    const formatter = wallFormatter(locale, { year: "numeric", month: length });
    return SAMPLES.month.map(
      (epochMs, index) =>
        locale.words?.name(locale, "month", length, index) ??
        partOf(formatter, epochMs, "month") ??
        alone[index],
    );
  }
  if ((isInDate || !isInflected) && isWords(inDate)) return inDate;
  if (isWords(alone)) return alone;
  const formatter = wallFormatter(locale, { month: length });
  return SAMPLES.month.map((epochMs) => textAt(formatter, epochMs));
}

/** Reads every form of a month's name, starting with those of one length. */
const monthReader = /* @__PURE__ */ memoize(
  { capacity: 256, entryBytes: 13_000 },
  (length: Length, locale: Locale): Reader => {
    const lengths: Length[] = [length, length === "long" ? "short" : "long"];
    const own = lengths.map((each) => ownReader(each === "long" ? "MMMM" : "MMM", locale));
    if (calendarOf(locale) !== "gregory") return longestOf(...own);
    const listed = lengths.flatMap((each) =>
      [true, false].map((form) =>
        nameReader("month", withValues("month", monthNames(locale, each, form)), locale),
      ),
    );
    // A form that we never write may be another system's, as the German "Mär" is.
    const alone = namesOf(locale, "month", "short", false);
    if (isWords(alone)) own.push(nameReader("month", withValues("month", alone), locale));
    return longestOf(...listed, ...own);
  },
);

/** A month's name. `isInDate` tells where it takes the case that it has beside a day. */
export function monthName(
  length: Length,
  isInDate: (place: Place, locale: Locale) => boolean = (place) => place.hasDay,
): TokenMeaning {
  const like = length === "long" ? "MMMM" : "MMM";
  return {
    like,
    writer(locale, place) {
      if (isInOtherCalendar(locale)) return writerOf(like, locale) as Writer;
      const names = monthNames(inGregorian(locale), length, isInDate(place, locale));
      return (time) => names[NAME_INDEXES.month(time)];
    },
    reader: ({ locale }) => monthReader(length, locale),
  };
}

/** A weekday's name, which is read at either length. */
export function weekdayName(like: "EEE" | "EEEE"): TokenMeaning {
  const other = like === "EEE" ? "EEEE" : "EEE";
  return alsoReading(ownToken(like), (locale) => ownReader(other, locale));
}

/** Names that a function lists, in the order of `namesOf`. */
export function listedName(
  part: "month" | "weekday" | "dayPeriod" | "era",
  list: (locale: Locale) => Names,
): TokenMeaning {
  const like = { month: "MMMMM", weekday: "EEE", dayPeriod: "a", era: "G" }[part];
  const isOfCalendar = part === "era" || part === "month";
  return {
    like,
    writer(locale) {
      if (isOfCalendar && isInOtherCalendar(locale)) return writerOf(like, locale) as Writer;
      const names = list(inGregorian(locale));
      return (time) => names[NAME_INDEXES[part](time)];
    },
    reader({ locale }) {
      if (isOfCalendar && isInOtherCalendar(locale)) return ownReader(like, locale);
      const names = withValues(part, list(inGregorian(locale)));
      // A shortened name that fits two values, like the 午 of 午前 and 午後, tells neither.
      const clear = names.filter(([text, value]) =>
        names.every(([other, its]) => other !== text || its === value),
      );
      return clear.length
        ? nameReader(part === "dayPeriod" ? "meridiem" : part, clear, locale)
        : patternReader("an unambiguous name", "(?!)");
    },
  };
}

/** A meridiem that also reads "a.m." and "p.m.", as PHP and Moment do. */
export const withDots = (meaning: TokenMeaning): TokenMeaning =>
  alsoReading(meaning, () =>
    patternReader("the meridiem", "[aApP]\\.[mM]\\.", "meridiem", (text) => +/^p/i.test(text)),
  );

export const meridiem = (reshape: (name: string) => string): TokenMeaning =>
  withDots(listedName("dayPeriod", (locale) => namesOf(locale, "dayPeriod").map(reshape)));

/** `Intl` lacks CLDR's two-letter names. These are the shortest that tell the days apart. */
function shortestWeekdays(locale: Locale): Names {
  const short = namesOf(locale, "weekday");
  const isLatin = latinStart().test(short[0]);
  const cut = short.map((name) => name.slice(0, 2));
  if (isLatin && isDistinct(cut)) return cut;
  const narrow = namesOf(locale, "weekday", "narrow");
  return isDistinct(narrow) ? narrow : short;
}

/** A name that is also read in other spellings. */
export function alsoReading(
  meaning: TokenMeaning,
  others: (locale: Locale) => Reader,
): TokenMeaning {
  return {
    ...meaning,
    reader: (reading) => longestOf(meaning.reader(reading) as Reader, others(reading.locale)),
  };
}

export const shortestWeekday = (): TokenMeaning =>
  alsoReading(listedName("weekday", shortestWeekdays), (locale) => ownReader("EEE", locale));
