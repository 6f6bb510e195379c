/** The words for units: English ones, and those that the host writes for a locale. */

import { memoize } from "../../engine/core/cache";
import { MILLISECOND, QUARTER, UNITS, type Unit } from "../../engine/core/units";
import { writeList } from "../../engine/intl/list-format";
import {
  nativeDigitsOf,
  numberFormatFor,
  toASCIIDigits,
  writeAmount,
} from "../../engine/locale/digits";
import type { Locale } from "../../engine/locale/locale";
import { clean } from "../input/typed-text/clean";

/** The words around a number, as in "saa 2" and "2 hours". Some include it: "يومان" is 2 days. */
export interface Phrase {
  readonly before: string;
  readonly after: string;
  /** The amount of a phrase that has no number. */
  readonly amount?: number | undefined;
  /** Several if the phrase is short for several, as "m" is. */
  readonly units: Unit[];
  /** For units below the millisecond, how many make one. */
  readonly divisor?: number | undefined;
}

export interface Vocabulary {
  /** Those that start with a word, longest first. */
  readonly leading: readonly Phrase[];
  /** Those that start with the number, longest first. */
  readonly trailing: readonly Phrase[];
  /** What joins the items of a list, longest first. */
  readonly separators: readonly string[];
  /** What follows the last item of a list, as in Tigrinya. Most languages have nothing there. */
  readonly ending: string;
}

export const LENGTHS = ["long", "short", "narrow"] as const;

/** The form in which text is compared: cleaned, and without case or accents. */
export function plainText(text: string, locale?: Locale): string {
  if (/^[\w+@-][ -~]*[\w.]$/.test(text) && !text.includes("  ")) return text.toLowerCase();
  return clean(toASCIIDigits(text, locale ? nativeDigitsOf(locale) : null))
    .toUpperCase()
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/ς/g, "σ")
    .replace(/[’٬]/g, "'");
}

/** A word of three letters or more is also read with a plural "s". */
const ENGLISH_NAMES: Record<string, string | undefined> = {
  year: "year yr yrs y",
  month: "month mon mth mo mos",
  week: "week wk wks w",
  day: "day d",
  hour: "hour hr hrs h",
  minute: "minute min m",
  second: "second sec s",
  millisecond: "millisecond millisec milli msec ms",
};

const ENGLISH_SEPARATORS = [", and ", " and ", ", & ", " & ", ", ", ",", " "];

function englishPhrases(): Phrase[] {
  const phrasesOf = (names: string, unit: Unit, divisor?: number): Phrase[] =>
    (names.match(/\S+/g) ?? [])
      .flatMap((name) => (name.length > 2 && !name.endsWith("s") ? [name, name + "s"] : name))
      .map((after) => ({ before: "", after, units: [unit], divisor }));
  return [
    ...UNITS.flatMap((unit) => phrasesOf(ENGLISH_NAMES[unit.singular] ?? "", unit)),
    ...phrasesOf("microsecond usec us μs", MILLISECOND, 1e3),
    ...phrasesOf("nanosecond nsec ns", MILLISECOND, 1e6),
  ];
}

/** Between them, these take every plural form of every language. */
const SAMPLE_AMOUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 20, 21, 22, 100, 1e6, 0.5, 1.1, 1.5];

function phraseIn(written: string, unit: Unit, amount: number): Phrase {
  const [before, after] = written.split(/ ?\d[\d.,]* ?/);
  // The full stop of an abbreviation is optional.
  const bare = (words: string): string => words.replace(/\.$/, "");
  return after === undefined
    ? { before: bare(before), after: "", amount, units: [unit] }
    : { before, after: bare(after), units: [unit] };
}

function separatorsIn(locale: Locale, items: string[]): string[] {
  return LENGTHS.flatMap((style) =>
    // Some languages choose their "and" by the start of the next item.
    items.flatMap((item) =>
      [2, 4].flatMap((count) => {
        const list = writeList(Array<string>(count).fill(item), style, locale.intlTag);
        return list.split(item).map((between) => plainText(`0${between}0`).slice(1, -1));
      }),
    ),
  );
}

function assemble(phrases: Phrase[], separators: string[], ending = ""): Vocabulary {
  const byText = new Map<string, Phrase>();
  for (const phrase of phrases) {
    const key = [phrase.before, phrase.amount === undefined, phrase.after].join("|");
    const known = byText.get(key);
    if (!known) byText.set(key, phrase);
    else if (!known.units.includes(phrase.units[0])) known.units.push(phrase.units[0]);
  }
  const size = ({ before, after, amount }: Phrase): number =>
    before.length + after.length + (amount === undefined ? 1 : 0);
  const sorted = [...byText.values()].sort((a, b) => size(b) - size(a));
  return {
    leading: sorted.filter((phrase) => phrase.before),
    trailing: sorted.filter((phrase) => !phrase.before && phrase.after),
    separators: [...new Set([...separators, ...ENGLISH_SEPARATORS])]
      .filter(Boolean)
      .sort((a, b) => b.length - a.length),
    ending,
  };
}

/** The English words, and the locale's own if there is one. English alone needs no `Intl`. */
export const vocabularyOf = /* @__PURE__ */ memoize(
  { capacity: 128, entryBytes: 12_000 },
  (locale: Locale | undefined) => {
    if (!locale || /^en\b/i.test(locale.locale)) return assemble(englishPhrases(), []);
    const items = new Set(["1"]);
    const own = UNITS.filter((unit) => unit !== QUARTER).flatMap((unit) =>
      LENGTHS.flatMap((unitDisplay) =>
        SAMPLE_AMOUNTS.map((amount) => {
          const written = writeAmount(locale, amount, unit.singular, { unitDisplay });
          if (amount === 2 && unitDisplay === "long") items.add(written);
          return phraseIn(plainText(written, locale), unit, amount);
        }),
      ),
    );
    const [, , ending] = writeList(["1", "1"], "long", locale.intlTag).split("1");
    return assemble(
      [...englishPhrases(), ...own],
      separatorsIn(locale, [...items]),
      plainText(ending),
    );
  },
);

/** A locale's marks in a number, as `plainText` leaves them. */
export const marksOf = /* @__PURE__ */ memoize(128, (locale: Locale) => {
  const written = plainText(numberFormatFor(locale, {}).format(1234567.5), locale);
  const [, group, decimal] = /(\D?)567(\D)/.exec(written) ?? ["", ",", "."];
  return { group, decimal };
});
