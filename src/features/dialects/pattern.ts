import { createFromText, type ScopedClass } from "../../api/date-time/factory-steps";
import { checkFormatArguments } from "../../engine/parse/format-arguments";
import { adoptEither, DateTime, type DateTimeMaybeValid } from "../../api/date-time/date-time";
import type { DateTimeOptions } from "../../api/date-time/options";
import { scopeOf, Value } from "../../api/value";
import { defineHidden, memoize } from "../../engine/core/cache";
import { refuseTimeTokens } from "../../engine/format/tokenize";
import { deriveLocale, parsingLocale, TOKEN_LOCALE, type Locale } from "../../engine/locale/locale";
import type { LocaleOptions, WithLocaleList } from "../../engine/locale/options";
import type { DateOnly } from "../date-only/date-only";
import type { DateRange } from "../date-range/date-range";
import { refuseDateTokens } from "../time-only/clock-text";
import type { TimeOnly } from "../time-only/time-only";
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

const translationOf = /* @__PURE__ */ memoize(
  128,
  (text: string, dialect: Dialect): Translation => ({
    text,
    dialect,
    pieces: translate(text, dialect),
  }),
);

const writerOf = /* @__PURE__ */ memoize(128, (locale: Locale, { pieces }: Translation) =>
  compileWriter(pieces, locale),
);

const readerOf = /* @__PURE__ */ memoize(
  64,
  (locale: Locale, { text, pieces, dialect }: Translation) =>
    compileReader(text, pieces, dialect, locale),
);

// Known by their shape, so that a program that has none of these does not carry their classes.
const isRange = (value: unknown): value is DateRange => value instanceof Value && "last" in value;
const isTimeOnly = (value: unknown): value is TimeOnly =>
  value instanceof Value && (value.constructor as { kind?: string }).kind === "TimeOnly";

const checkForDate = /* @__PURE__ */ memoize(128, ({ pieces, text }: Translation) => {
  refuseTimeTokens(pieces, text);
  return true;
});

const checkForTime = /* @__PURE__ */ memoize(128, ({ pieces, text }: Translation) => {
  refuseDateTokens(pieces, text);
  return true;
});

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

  /**
   * Writes a value, or both ends of a `DateRange` around `" – "`, with nothing for an open end. An
   * invalid value gives its `toString`. A token for what the value lacks, such as a date's hour, throws.
   *
   * @example
   * ```ts
   * new Pattern("g:ia", phpDialect).format(TimeOnly.fromISO("19:08")); // => "7:08pm"
   * new Pattern("j M", phpDialect).format(DateRange.fromISO("2024-05-03/2024-05-17")); // => "3 May – 17 May"
   * ```
   */
  format(
    value: DateTime | DateOnly | TimeOnly | DateRange,
    options?: WithLocaleList<LocaleOptions>,
  ): string {
    if (isRange(value)) {
      if (value.invalid) return value.toString();
      const ends = [value.first, value.last].map((end) => (end ? this.format(end, options) : ""));
      return ends.join(" – ").replace(/^ (?=–)|(–) $/g, "$1");
    }
    const isTime = isTimeOnly(value);
    const time = isTime ? value : adoptEither(value);
    if (time.invalid) return time.toString();
    const translation = this.translation();
    if (!(time instanceof DateTime)) (isTime ? checkForTime : checkForDate)(translation);
    const config = deriveLocale(time.config, options, scopeOf(time), TOKEN_LOCALE);
    return writerOf(config, translation)(time, { config });
  }

  /** Reads text that fits the format as a whole. Other text gives an invalid value. */
  parse(text: string, options: PatternParseOptions = {}): DateTimeMaybeValid {
    checkFormatArguments(text, this.text);
    const Class = (options.toolkit?.DateTime ?? DateTime) as ScopedClass<DateTime<true>>;
    const reader = readerOf(parsingLocale(options, Class.scope), this.translation());
    return createFromText(Class, text, readTime(text, reader, options, Class.scope), options);
  }
}
