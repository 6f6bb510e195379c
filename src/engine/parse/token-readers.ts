/** What each token reads. */

import { monthOf, toCivilDate } from "../calendar/gregorian";
import { DAY_MS } from "../core/units";
import { nameOfToken } from "../format/token-writers";
import { calendarOf, dateInCalendar } from "../locale/calendars";
import { globalDefaults } from "../locale/defaults";
import { nativeDigitsOf, toASCIIDigits } from "../locale/digits";
import { isPlainEnglish, type Locale } from "../locale/locale";
import {
  inflectedWeekdaysOf,
  monthNamesOf,
  namedForm,
  nameOptions,
  namesOf,
  SAMPLES,
  wallFormatter,
  type NamedPart,
} from "../locale/names";
import { partOf } from "../intl/parts";
import { offsetSyntax, type OffsetSyntax } from "../core/offsets";
import type { MacroToken } from "./macros";
import {
  digitPattern,
  literalReader,
  nameReader,
  numberReader,
  offsetReader,
  patternReader,
  type Reader,
} from "./readers";
import { fractionToNanos } from "./scanner";
import { numberOfToken, type NumberField } from "../format/number-tokens";

export function expandTwoDigitYear(
  year: number,
  digitCount: number,
  cutoff = globalDefaults.twoDigitCutoffYear,
): number {
  return digitCount > 2 ? year : year + (year > cutoff ? 1900 : 2000);
}

/** Days a fortnight apart, which meet every month of any calendar. */
const FORTNIGHTS = /* @__PURE__ */ Array.from({ length: 27 }, (_, index) => 14_245 + index * 14);

/** The names that `Intl` writes for a part under some options, with what each stands for. */
function sampleNames(
  locale: Locale,
  part: NamedPart,
  style: Intl.DateTimeFormatOptions,
): [string, number][] {
  const formatter = wallFormatter(locale, style);
  const nameAt = (epochMs: number): string => partOf(formatter, epochMs, part) ?? "";
  if (part !== "month") return withValues(part, SAMPLES[part].map(nameAt));
  const calendar = calendarOf(locale);
  return FORTNIGHTS.map((day) => [
    nameAt(day * DAY_MS),
    calendar === "gregory"
      ? monthOf(toCivilDate(day))
      : Math.floor(dateInCalendar(calendar, day) / 100) % 100,
  ]);
}

/** Pairs each name that `namesOf` lists with the value that it is read as. */
export function withValues(part: NamedPart, names: readonly string[]): [string, number][] {
  return names.map((name, index) => [
    name,
    part === "dayPeriod" ? +(index >= 12) : part === "era" ? index : index + 1,
  ]);
}

/** Versions of CLDR disagree on the full stop of a short name, and on "June", "July" and "Sept". */
function otherSpellings(names: readonly string[], locale: Locale): string[][] {
  const stop = isPlainEnglish(locale) ? "" : ".";
  const shortest = names.map((name) =>
    name.replace(/^(sep|ju[nl])\w\b/i, "$1").replace(/\.?$/, stop),
  );
  return [shortest, shortest.map((name) => name.replace(/^sep\b/i, "$&t"))];
}

function namedPartReader(
  locale: Locale,
  [part, length, isInDate]: [NamedPart, string, boolean],
  style?: Intl.DateTimeFormatOptions,
): Reader {
  const isGregorian = calendarOf(locale) === "gregory";
  const written = namesOf(locale, part, length, isInDate);
  const lists = [written];
  if (part === "weekday")
    lists.push(namesOf(locale, part, length), inflectedWeekdaysOf(locale, length));
  if (part === "month") lists.push(monthNamesOf(locale, length, isInDate));
  if (length === "short") lists.push(...otherSpellings(written, locale));
  const names =
    part === "month" && !isGregorian ? [] : lists.flatMap((list) => withValues(part, list));
  if (style || !isGregorian) {
    const options = style ?? nameOptions(part, ...namedForm(locale, part, length, isInDate));
    names.push(...sampleNames(locale, part, options));
  }
  // Another calendar's era says nothing about the sign of the year.
  if (part === "era" && !isGregorian) for (const name of names) name[1] = 1;
  return nameReader(part === "dayPeriod" ? "meridiem" : part, names, locale);
}

/** What each token for a numeric offset reads, with an example. */
const OFFSET_TOKENS: Record<string, [syntax: Partial<OffsetSyntax>, example: string]> = {
  Z: [{ colon: "required", oneDigitHours: "apart", allowsOneDigitMinutes: true }, "+5:30"],
  ZZ: [{ colon: "required", oneDigitHours: "apart" }, "+05:30"],
  ZZZ: [{ colon: "forbidden", oneDigitHours: "anywhere" }, "+0530"],
};

function zoneReader({ val, style }: MacroToken): Reader | undefined {
  if (val === "z") {
    const fixed = "(?:Etc/GMT|UTC)[+-]?\\d\\d?(?::\\d\\d?){0,2}";
    return patternReader("a zone", `${fixed}|[a-z]{3}\\d[a-z]{3}|[a-z_+,./-]{1,64}`, "zoneName");
  }
  if (!/^Z{1,5}$/.test(val)) return undefined;
  if (style || val.length > 3) return patternReader("a zone name", ".{1,99}", "zoneLabel");
  const [syntax, example] = OFFSET_TOKENS[val];
  return offsetReader(offsetSyntax(syntax), example);
}

/** Luxon takes some letters that it writes for literal text when reading. Both are accepted. */
function orLiteral(token: string, reader: Reader): Reader {
  const literal = literalReader(token);
  return {
    ...reader,
    read: (...cursor) => Math.max(reader.read(...cursor), literal.read(...cursor)),
  };
}

function epochReader(locale: Locale, unitMs: number): Reader {
  // Locales put marks of direction around a minus, and some have their own.
  const source = `(?:\\W{0,2}[-−]\\W?)??${digitPattern(locale)}{1,16}`;
  return patternReader("a timestamp", source, "epochMs", (text) => {
    const digits = toASCIIDigits(text, nativeDigitsOf(locale)).replace(/\D/g, "");
    return (/[-−]/.test(text) ? -unitMs : unitMs) * +digits;
  });
}

const TWO_DIGIT_YEARS = ["yy", "kk", "ii"];

function numberTokenReader(
  token: string,
  field: NumberField,
  maxDigits: number,
  locale: Locale,
): Reader {
  if (field === "nanosecond") return numberReader(locale, field, 1, maxDigits, fractionToNanos);
  // A token reads at least one digit for each of its letters, but "yyyyy" also reads a usual year.
  const minDigits = token === "yyyyy" ? 4 : token.length;
  const convert = TWO_DIGIT_YEARS.includes(token) ? expandTwoDigitYear : undefined;
  return numberReader(locale, field, minDigits, maxDigits, convert);
}

/** The reader of a token. Anything that is no token is literal text. */
export function readerOf(token: MacroToken, locale: Locale): Reader {
  const { literal, val, style } = token;
  if (literal) return literalReader(val);
  if (val === " ") return patternReader("a space", "[^\\S\\n\\r]");
  if (/^x$/i.test(val)) return orLiteral(val, epochReader(locale, val === "X" ? 1000 : 1));

  const [field, maxDigits] = numberOfToken(val);
  if (field && maxDigits) {
    // Hawaiian writes a numeric month in Roman numerals.
    const months = style && field === "month" && sampleNames(locale, field, style);
    if (months && /[a-z]/i.test(months[0][0])) return nameReader(field, months);
    const reader = numberTokenReader(val, field, maxDigits, locale);
    return field.startsWith("local") ? orLiteral(val, reader) : reader;
  }

  // Narrow names, such as "J" for three months, cannot be told apart.
  const name = nameOfToken(val);
  if (name && name[1] !== "narrow") return namedPartReader(locale, name, style);
  return zoneReader(token) ?? literalReader(val);
}
