import {
  checkFormatArguments,
  createFromText,
  parsingLocale,
  type ScopedClass,
} from "../../api/date-time/factory-steps";
import { adoptEither, DateTime, type DateTimeMaybeValid } from "../../api/date-time/date-time";
import type { DateTimeOptions } from "../../api/date-time/options";
import { scopeOf } from "../../api/value";
import { defineHidden, memoizePair } from "../../engine/core/cache";
import type { DateOnly } from "../date-only/date-only";
import { refuseTimeTokens } from "../../engine/format/tokenize";
import { deriveLocale, TOKEN_LOCALE, type Locale } from "../../engine/locale/locale";
import type { LocaleOptions, WithLocaleList } from "../../engine/locale/options";
import type { Dialect } from "./dialect";
import { compileReader, readTime } from "./read";
import { translate, type Piece } from "./translate";
import { compileWriter } from "./write";

/** Options for `Pattern#parse`. */
export interface PatternParseOptions extends WithLocaleList<DateTimeOptions> {
  /** A toolkit whose defaults and words to read with, and whose `DateTime` to give. */
  toolkit?: { DateTime: object } | undefined;
}

/** A format in its dialect. Patterns that are made anew for each call share one. */
interface Translation {
  readonly text: string;
  readonly dialect: Dialect;
  readonly pieces: readonly Piece[];
}

const translationOf = /* @__PURE__ */ memoizePair(
  128,
  (text: string, dialect: Dialect): Translation => ({
    text,
    dialect,
    pieces: translate(text, dialect),
  }),
);

const writerOf = /* @__PURE__ */ memoizePair(128, (locale: Locale, { pieces }: Translation) =>
  compileWriter(pieces, locale),
);

const readerOf = /* @__PURE__ */ memoizePair(
  64,
  (locale: Locale, { text, pieces, dialect }: Translation) =>
    compileReader(text, pieces, dialect, locale),
);

/**
 * A format in another library's tokens, for writing and for reading. It is in English unless a
 * locale was chosen.
 *
 * @example
 * ```ts
 * const pattern = new Pattern("MMMM Do YYYY [at] h:mm A", dayjsDialect);
 * pattern.format(DateTime.utc(2024, 5, 2, 19, 8)); // => "May 2nd 2024 at 7:08 PM"
 * pattern.parse("May 2nd 2024 at 7:08 PM").hour; // => 19
 * ```
 */
export class Pattern {
  /** The format as it was given. */
  readonly text: string;
  /** The dialect that it is in. */
  readonly dialect: Dialect;
  /** @internal */
  declare readonly translation: () => Translation;

  /** Throws for an open quote, a token that is not supported, or a meaning that does not exist. */
  constructor(text: string, dialect: Dialect) {
    const translation = translationOf(text, dialect);
    this.text = text;
    this.dialect = dialect;
    defineHidden(this, "translation", () => translation);
  }

  /** Writes a value. An invalid one gives its `toString`, and a time of a `DateOnly` throws. */
  format(value: DateTime | DateOnly, options?: WithLocaleList<LocaleOptions>): string {
    const time = adoptEither(value);
    if (time.invalid) return time.toString();
    if (!(time instanceof DateTime)) refuseTimeTokens(this.translation().pieces, this.text);
    const config = deriveLocale(time.config, options, scopeOf(time), TOKEN_LOCALE);
    return writerOf(config, this.translation())(time, { config });
  }

  /** Reads text that fits the format as a whole. Other text gives an invalid value. */
  parse(text: string, options: PatternParseOptions = {}): DateTimeMaybeValid {
    checkFormatArguments(text, this.text);
    const Class = (options.toolkit?.DateTime ?? DateTime) as ScopedClass<DateTime<true>>;
    const reader = readerOf(parsingLocale(options, Class.scope), this.translation());
    return createFromText(Class, text, readTime(text, reader, options, Class.scope), options);
  }
}
