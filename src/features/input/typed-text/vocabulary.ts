/** The words that dates are written with. All but a few English ones come from `Intl`. */

import { memoize } from "../../../engine/core/cache";
import { unicodePattern } from "../../../engine/core/unicode";
import { DAY_MS } from "../../../engine/core/units";
import { DATETIME_MED } from "../../../engine/format/presets";
import { calendarOf, inGregorian } from "../../../engine/locale/calendars";
import { localeFrom, type Locale } from "../../../engine/locale/locale";
import { inflectedWeekdaysOf, namesOf, SAMPLES, wallFormatter } from "../../../engine/locale/names";
import { partOf } from "../../../engine/intl/date-time-format";
import { fold } from "./clean";
import type { Lexer } from "./lexer";

/** All that a word can mean. Spanish "mar" is both a month and a weekday. */
export interface Meaning {
  months: number[];
  weekdays: number[];
  /** 0 before noon, and 1 after. */
  meridiem?: number;
  isPersianMonth?: boolean;
}

/** Meanings by folded spelling. A word that means nothing, such as "of", only joins others. */
type Vocabulary = Map<string, Meaning>;

function entry(vocabulary: Vocabulary, name: string): Meaning {
  const key = fold(name);
  const meaning = vocabulary.get(key) ?? { months: [], weekdays: [] };
  // A name that starts with a digit, such as Chinese "5月", is read as a number.
  if (key && !/^\d/.test(key)) vocabulary.set(key, meaning);
  return meaning;
}

function addNames(
  vocabulary: Vocabulary,
  part: "months" | "weekdays",
  names: readonly string[],
): void {
  names.forEach((name, index) => addNumber(entry(vocabulary, name)[part], index + 1));
}

function addNumber(numbers: number[], number: number): void {
  if (!numbers.includes(number)) numbers.push(number);
}

function addLanguage(vocabulary: Vocabulary, locale: Locale): Vocabulary {
  for (const length of ["long", "short"]) {
    for (const isInDate of [false, true]) {
      addNames(vocabulary, "months", namesOf(locale, "month", length, isInDate));
    }
    addNames(vocabulary, "weekdays", namesOf(locale, "weekday", length));
    addNames(vocabulary, "weekdays", inflectedWeekdaysOf(locale, length));
  }
  // Portuguese drops the "-feira" of weekdays as often as not.
  if (/^pt/.test(locale.locale)) {
    addNames(
      vocabulary,
      "weekdays",
      namesOf(locale, "weekday", "long").map((name) => name.split("-")[0]),
    );
  }
  return vocabulary;
}

/** Learns from whole dates: the words that join their parts, and names as they stand there. */
function addPhrases(vocabulary: Vocabulary, locale: Locale): void {
  for (const style of [DATETIME_MED, { dateStyle: "full", timeStyle: "short" } as const]) {
    const formatter = wallFormatter(locale, style);
    SAMPLES.dayPeriod.forEach((msOfDay, hour) => {
      const date = new Date(SAMPLES.month[hour % 12] + msOfDay);
      formatter.formatToParts(date).forEach(({ type, value }, index, parts) => {
        // Hebrew and Thai join a word to a name with no space between.
        const before = unicodePattern("[\\p{L}\\p{M}]*$", "u").exec(parts[index - 1]?.value ?? "");
        const after = unicodePattern("^[\\p{L}\\p{M}]*", "u").exec(parts[index + 1]?.value ?? "");
        const joined = `${before}${value}${after}`;
        if (type === "month") addNumber(entry(vocabulary, joined).months, date.getUTCMonth() + 1);
        if (type === "weekday")
          addNumber(entry(vocabulary, joined).weekdays, date.getUTCDay() || 7);
        if (type === "dayPeriod") entry(vocabulary, value).meridiem ??= +(hour >= 12);
        if (type !== "literal" && type !== "era") return;
        for (const word of value.split(/\s/)) entry(vocabulary, word);
      });
    });
  }
}

/** The 15th of Farvardin, the first Persian month, in 1970. */
const MID_FARVARDIN_MS = Date.UTC(1970, 3, 4);

const vocabularyOf = memoize(32, (requested: Locale): Vocabulary => {
  const locale = inGregorian(requested);
  const vocabulary = addLanguage(new Map(), locale);
  namesOf(locale, "dayPeriod").forEach(
    (name, hour) => (entry(vocabulary, name).meridiem ??= +(hour >= 12)),
  );
  addPhrases(vocabulary, locale);
  if (calendarOf(requested) === "buddhist") entry(vocabulary, namesOf(requested, "era")[1]);
  if (calendarOf(requested) === "persian") {
    const formatter = wallFormatter(requested, { month: "long" });
    const names = SAMPLES.month.map(
      (_, index) => `${partOf(formatter, MID_FARVARDIN_MS + index * 30.5 * DAY_MS, "month")}`,
    );
    addNames(vocabulary, "months", names);
    for (const name of names) entry(vocabulary, name).isPersianMonth = true;
  }
  return vocabulary;
});

const english = memoize<void, Vocabulary>(1, () => {
  const vocabulary = addLanguage(new Map(), localeFrom({ locale: "en-US" }, {}));
  entry(vocabulary, "Sept").months.push(9);
  for (const [name, weekday] of [
    ["Tues", 2],
    ["Weds", 3],
    ["Thur", 4],
    ["Thurs", 4],
  ] as const) {
    entry(vocabulary, name).weekdays.push(weekday);
  }
  for (const name of ["AM", "午前", "上午", "오전", "ص"]) entry(vocabulary, name).meridiem = 0;
  for (const name of ["PM", "午後", "下午", "오후", "م"]) entry(vocabulary, name).meridiem = 1;
  for (const word of "at of on the AD CE T".split(" ")) entry(vocabulary, word);
  return vocabulary;
});

const WIDELY_USED =
  "ar bg bn ca cs da de de-AT el es fa fi fr he hi hr hu id it ja ko nb nl pl pt ro ru sk sl sv th tr uk zh";

/** A name is safe to read without a locale if all these languages agree on what it means. */
const anyLanguage = memoize<void, Vocabulary>(1, () => {
  const vocabulary: Vocabulary = new Map();
  for (const locale of WIDELY_USED.split(" ")) addLanguage(vocabulary, localeFrom({ locale }, {}));
  // Two Latin letters, such as German "So", are too likely to be another word.
  for (const key of vocabulary.keys()) if (/^[A-Z]{1,2}$/.test(key)) vocabulary.delete(key);
  for (const word of "de del las um le à às om kl den г года".split(" ")) entry(vocabulary, word);
  return vocabulary;
});

/** The most lexemes that one name spans, as in Thai "ม.ค." or Spanish "p. m.". */
const LONGEST_NAME = 6;

function findLongest(lexer: Lexer, vocabulary: Vocabulary): [Meaning | undefined, count: number] {
  let found: [Meaning | undefined, number] = [undefined, 0];
  let key = "";
  for (let count = 1; count <= LONGEST_NAME; count++) {
    const { kind, text } = lexer.peek(count - 1);
    if (kind === "symbol") continue;
    key += fold(text);
    if (kind !== "end" && vocabulary.has(key)) found = [vocabulary.get(key), count];
  }
  return found;
}

/** Passes the name that is next, in the given locale or English, or else in another language. */
export function takeName(lexer: Lexer, locale: Locale | undefined): Meaning | undefined {
  const own = locale ? findLongest(lexer, vocabularyOf(locale)) : undefined;
  let [meaning, count] = findLongest(lexer, english());
  if (own?.[0] && own[1] >= count) {
    // English "Mar" is still a month where the locale has it as a weekday only.
    const months = own[0].months.length || own[1] > count ? own[0].months : (meaning?.months ?? []);
    [meaning, count] = [{ ...own[0], months }, own[1]];
  }
  if (!meaning) [meaning, count] = findLongest(lexer, anyLanguage());
  lexer.position += count;
  return meaning;
}
