import { excerpt, refuse } from "../../engine/core/errors";
import type { ToRelativeUnit } from "../../api/date-time/options";
import type { StringUnitLength } from "../../engine/locale/options";

/** Names of each length. `null` leaves a name to the next locale, and then to `Intl`. */
export type NameLists = {
  readonly [Length in StringUnitLength]?: readonly (string | null)[] | null;
};

/** Text with `{0}` for the number: one for all numbers, or one for each plural category of CLDR. */
export type Phrase = string | { readonly [Category in Intl.LDMLPluralRule]?: string | null } | null;

/** The phrases for one unit. */
export interface UnitPhrases {
  /** Such as `"{0} days"`. */
  readonly plain?: Phrase;
  /** Such as `"{0} days ago"`. */
  readonly past?: Phrase;
  /** Such as `"in {0} days"`. */
  readonly future?: Phrase;
  /** Such as `"yesterday"`. */
  readonly previous?: string | null;
  /** Such as `"today"`. */
  readonly current?: string | null;
  /** Such as `"tomorrow"`. */
  readonly next?: string | null;
}

/** Your own wording for one locale. Every entry is optional, and all text is used as it stands. */
export interface LocaleWords {
  /** From January. */
  readonly months?: NameLists | null;
  /** From Monday. */
  readonly weekdays?: NameLists | null;
  /** Before noon, and after. */
  readonly meridiems?: readonly (string | null)[] | null;
  /** Such as `{ one: "{0}st", other: "{0}th" }`, by ordinal category. */
  readonly ordinals?: Phrase;
  /** Phrases by unit. `past` and `future`, such as `"{0} back"`, wrap any unit's plain phrase. */
  readonly relative?:
    | ({ readonly [Unit in ToRelativeUnit]?: UnitPhrases | null } & {
        readonly past?: string | null;
        readonly future?: string | null;
      })
    | null;
  /** Formats in our tokens, under names of your own or under macro tokens such as `D`. */
  readonly formats?: Readonly<Record<string, string | null>> | null;
}

/** Your own wording, by language tag. It is plain JSON. */
export type Words = Readonly<Record<string, LocaleWords | null>>;

/** The keys that an entry may have, with `"*"` for any. An entry with no keys is text. */
interface Shape {
  readonly keys?: Record<string, Shape>;
  readonly mayBeText?: boolean;
}

const TEXT: Shape = { mayBeText: true };
const each = (names: string, shape: Shape): Record<string, Shape> =>
  Object.fromEntries(names.split(" ").map((name) => [name, shape]));
const list = (length: number): Shape => ({ keys: each([...Array(length).keys()].join(" "), TEXT) });
const names = (length: number): Shape => ({ keys: each("long short narrow", list(length)) });
const PHRASE: Shape = { mayBeText: true, keys: each("zero one two few many other", TEXT) };
const UNIT: Shape = {
  keys: { ...each("plain past future", PHRASE), ...each("previous current next", TEXT) },
};

const LOCALE: Shape = {
  keys: {
    months: names(12),
    weekdays: names(7),
    meridiems: list(2),
    ordinals: PHRASE,
    relative: {
      keys: {
        ...each("past future", TEXT),
        ...each("years quarters months weeks days hours minutes seconds", UNIT),
      },
    },
    formats: { keys: { "*": TEXT } },
  },
};

/**
 * Checks one locale's words, and lists each text under its path, such as `"months.long.0"`. A
 * misspelled key would otherwise be ignored without a word.
 */
export function flattenWords(entry: unknown, tag: string): Map<string, string> {
  const texts = new Map<string, string>();
  const visit = (value: unknown, { keys, mayBeText }: Shape, path: string[]): void => {
    const place = ["words", tag, ...path].map(excerpt).join(".");
    if (value === null) return;
    if (mayBeText && typeof value === "string") return void texts.set(path.join("."), value);
    if (!keys || typeof value !== "object")
      refuse(`${mayBeText ? "text" : "an object"} at ${place}`, value);
    const known = Object.keys(keys);
    for (const [key, child] of Object.entries(value)) {
      const shape = known.includes(key) ? keys[key] : keys["*"];
      visit(child, shape ?? refuse(`one of ${known.join(", ")} in ${place}`, key), [...path, key]);
    }
  };
  visit(entry, LOCALE, []);
  return texts;
}
