import { Invalid } from "../../../engine/core/invalid";
import type { Writer } from "../../../engine/format/token-writers";
import type { Locale } from "../../../engine/locale/locale";
import type { ReadableToken } from "../../../engine/parse/format-parser";
import type { resolveWithLabel } from "../../../engine/parse/from-format";
import { patternReader, type Captures, type Reader } from "../../../engine/parse/readers";
import type { ZonedTime } from "../../../engine/zone/zoned-time";

/** What the tokens found: the engine's fields, and others under the names of their `Field`s. */
export type Found = Captures & { [name: `${string} ${string}`]: number | undefined };

/** What a format is read with. */
export interface Reading {
  readonly locale: Locale;
  readonly readsUnpadded: boolean | undefined;
  /** Gives a two-digit year its century, by the dialect's cutoff. */
  expandYear(year: number): number;
}

/** Where a token stands in its format, which decides the case of a month's name. */
export interface Place {
  readonly hasDay: boolean;
  readonly followsDay: boolean;
}

/** A number that a time has, and that text may state. */
export interface Field {
  /** Where it is kept in `Found`. Explanations show it too. */
  readonly name: keyof Found;
  get(time: ZonedTime, locale: Locale): number;
}

/** What another library's token can say and ours cannot. A dialect names it in braces. */
export interface Meaning {
  /** Our nearest token, by which the engine tells a day from a time or an offset. */
  readonly like: string;
  writer(locale: Locale, place: Place): Writer;
  /** One reader, or tokens to read in its place. */
  reader(reading: Reading): Reader | ReadableToken[];
  /** Turns what was read into the engine's fields, once the year is known. */
  readonly settle?: ((found: Found, reading: Reading) => Invalid | void) | undefined;
  /** Whether it finds the day by the weekday, which must be settled first. */
  readonly needsWeekday?: boolean | undefined;
  /** A field that must agree with the date that was read. */
  readonly checks?: Field | undefined;
  /** Reads a zone's name for its offset, where the engine knows too few. */
  readonly resolveLabel?: typeof resolveWithLabel;
  /** Reads what is left after the format's last token. */
  readonly rest?: Reader;
  /** How it is read right after a timestamp, which has no width to tell where that ends. */
  readonly afterTimestamp?: Meaning | undefined;
  /** Whether the whole format is written in UTC. */
  readonly isInUTC?: boolean;
}

/** A meaning that is a format of other meanings, chosen by the locale. */
export interface Shorthand {
  readonly like: string;
  spell(locale: Locale): string;
}

/** Meanings by name. A function takes what follows the colon, as in `{day:_2}`. */
export type Meanings = Record<
  string,
  Meaning | Shorthand | ((argument: string) => Meaning | undefined)
>;

/** What `like` is for a token that says nothing about the date, the time or the zone. */
export const NO_FIELD = "!";

/** A token that is written as fixed text, and read in its own way. */
export function mark(text: string, reader: () => Reader): Meaning {
  return { like: NO_FIELD, writer: () => () => text, reader };
}

/** White space that reads any amount of white space, or none. */
export function looseSpace(text: string): Meaning {
  return mark(text, () => patternReader("a space", "\\s*"));
}

/** Reads a name with whichever reader gets furthest. The first explains a failure. */
export function longestOf(...readers: Reader[]): Reader {
  const read: Reader["read"] = (text, start, limit, captures) => {
    let furthest = readers[0].read(text, start, limit, captures);
    for (let index = 1; index < readers.length; index++) {
      // A name that ends before a digit or a space is whole, which saves most texts the other tries.
      if (furthest === limit || (furthest >= 0 && /[\d\s,/-]/.test(text[furthest]))) break;
      if (readers[index].read(text, start, limit, {}) > furthest)
        furthest = readers[index].read(text, start, limit, captures);
    }
    return furthest;
  };
  return { ...readers[0], read };
}

export function mismatch(name: string, stated: unknown, actual: unknown): Invalid {
  return new Invalid(
    "mismatched field",
    `the ${name} is ${stated} in the text, but ${actual} by the rest of it`,
  );
}
