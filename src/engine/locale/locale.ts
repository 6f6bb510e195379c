import { defineHidden, memoize, onNextReset, weightOf, withWeight } from "../core/cache";
import { refuse } from "../core/errors";
import { isIntegerIn } from "../core/numbers";
import type { Unit } from "../core/units";
import { formatterFor } from "../intl/date-time-format";
import { firstSupportedLocale, hostLocale } from "../intl/host";
import type { ZonedTime } from "../zone/zoned-time";
import type { WeekSettings } from "./options";

/** How a value is shown. It is immutable, and shared by all values that are shown alike. */
export interface Locale {
  readonly locale: string;
  readonly numberingSystem: string | null;
  readonly outputCalendar: string | null;
  readonly weekSettings: WeekSettings | null;
  /** The tag to give to `Intl`, which carries the numbering system and the calendar. */
  readonly intlTag: string;
  /** What the caller asked for, which is `null` if the host's locale stands in. */
  readonly requested?: string | readonly string[] | null;
  readonly words?: Wordbook | undefined;
}

/** A toolkit's own wording. Each method gives `undefined` or its input where it has none. */
export interface Wordbook {
  /** The name for the sample of a part at `index`: see `SAMPLES`. */
  name(locale: Locale, part: string, length: string, index: number): string | undefined;
  /** Splits a format, after named formats have replaced the whole of it or its macros. */
  tokenize(locale: Locale, format: string): { literal: boolean; val: string }[];
  /** The ordinal form for a number, with its placeholder. */
  ordinal(locale: Locale, count: number): string | undefined;
  /** A phrase such as "3 days ago", or if `numeric` is `"plain"` just "3 days". */
  relative(locale: Locale, count: number, unit: Unit, numeric: string): string | undefined;
  /** Replaces the names in what `Intl` wrote. */
  reword(
    locale: Locale,
    parts: Intl.DateTimeFormatPart[],
    time: ZonedTime,
    options: Intl.DateTimeFormatOptions,
  ): Intl.DateTimeFormatPart[];
}

/** The options that choose a locale. A `Locale` can serve as these too. */
export interface LocaleRequest {
  readonly locale?: string | readonly string[] | null | undefined;
  readonly numberingSystem?: string | null | undefined;
  readonly outputCalendar?: string | null | undefined;
  readonly weekSettings?: WeekSettings | null | undefined;
  readonly words?: Wordbook | undefined;
}

type Requested = LocaleRequest["locale"];

/** The tag that was asked for, the first usable one of a list, or else the host's. */
export function chooseTag(requested: LocaleRequest["locale"]): string {
  const chosen = Array.isArray(requested) ? firstSupportedLocale(requested) : (requested as string);
  // Tags ignore case. In lower case, the extensions are found by plain searches.
  const tag = (chosen || hostLocale()).replace(/-[ux]-.*/i, (rest) => rest.toLowerCase());
  return tag.split("-x-")[0];
}

/** Whether a tag from `chooseTag` asks for a calendar, as `en-u-nu-latn-ca-persian` does. */
export function namesCalendar(tag: string): boolean {
  return /-u(-\w{2,})*-ca-/.test(tag);
}

function createLocale(
  requested: Requested,
  words: Wordbook | undefined,
  numberingSystem: string | null = null,
  outputCalendar: string | null = null,
  weekSettings: WeekSettings | null = null,
): Locale {
  const locale = chooseTag(requested);

  const [language, keywords] = locale.split("-u-");
  let tag = locale;
  if (keywords) {
    try {
      firstSupportedLocale(tag);
    } catch {
      // Operating systems report extensions that are malformed. The language alone still serves.
      tag = language;
    }
    const resolved = formatterFor(tag, {}).resolvedOptions();
    numberingSystem ??= resolved.numberingSystem;
    // A tag that asks only for digits must not make its language's own calendar that of tokens.
    if (namesCalendar(tag) || resolved.calendar === "gregory") outputCalendar ??= resolved.calendar;
  }
  // Where a keyword stands twice the first counts, so options go ahead of the tag's own.
  const overrides =
    (outputCalendar ? `-ca-${outputCalendar}` : "") +
    (numberingSystem ? `-nu-${numberingSystem}` : "");
  const intlTag = overrides ? `${language}-u${overrides}${tag.slice(language.length + 2)}` : tag;

  const result = { locale: tag, numberingSystem, outputCalendar, weekSettings, intlTag };
  defineHidden(result, "words", words);
  // On an en-US host, values must be deeply equal whether or not they asked for en-US.
  if (tag === "en-US" && !Array.isArray(requested)) defineHidden(result, "requested", requested);
  else Object.assign(result, { requested });
  // Whatever is cached for this locale keeps its tags and its words alive.
  return withWeight(result, weightOf(`${requested}${intlTag}`) + weightOf(words));
}

const localeByTag = /* @__PURE__ */ memoize(1024, createLocale);
const localeByJSON = /* @__PURE__ */ memoize(1024, (json: string, words: Wordbook | undefined) => {
  const [requested, ...options] = JSON.parse(json) as [Requested, string?, string?, WeekSettings?];
  return createLocale(requested, words, ...options);
});

/** The locale that most values have, kept at hand to save a look-up. */
let unconfigured: Locale | undefined;

function hostDefault(): Locale {
  onNextReset(() => (unconfigured = undefined));
  return localeByTag(null, undefined);
}

/** A locale with other digits, and one with another calendar. Neither has week settings. */
const withDigits = /* @__PURE__ */ memoize(1024, (digits: string, base: Locale) =>
  createLocale(base.requested, base.words, digits),
);
const withCalendar = /* @__PURE__ */ memoize(1024, (calendar: string, base: Locale) =>
  createLocale(base.requested, base.words, base.numberingSystem, calendar),
);

/** Checks week settings, and copies them so that later changes to the original do no harm. */
export function checkWeekSettings(settings: WeekSettings | null | undefined): WeekSettings | null {
  if (settings == null) return null;
  const { firstDay, minimalDays, weekend } = settings;
  if (
    !Array.isArray(weekend) ||
    ![firstDay, minimalDays, ...weekend].every((day) => isIntegerIn(day, 1, 7))
  ) {
    refuse("week settings with firstDay, minimalDays and weekend from 1 to 7", settings);
  }
  return { firstDay, minimalDays, weekend: [...weekend] };
}

function intern(
  tag: LocaleRequest["locale"],
  digits: LocaleRequest["numberingSystem"],
  calendar: LocaleRequest["outputCalendar"],
  weeks: LocaleRequest["weekSettings"],
  words: Wordbook | undefined,
): Locale {
  return tag || digits || calendar || weeks || words
    ? internConfigured(tag, digits, calendar, weeks, words)
    : (unconfigured ??= hostDefault());
}

function internConfigured(
  tag: LocaleRequest["locale"],
  digits: LocaleRequest["numberingSystem"],
  calendar: LocaleRequest["outputCalendar"],
  weeks: LocaleRequest["weekSettings"],
  words: Wordbook | undefined,
): Locale {
  if (!weeks && (!tag || typeof tag === "string")) {
    let locale = localeByTag((tag as string) || null, words);
    if (digits) locale = withDigits(digits, locale);
    return calendar ? withCalendar(calendar, locale) : locale;
  }
  if (tag && typeof tag !== "string" && !Array.isArray(tag)) {
    refuse("a language tag or a list of them as the locale", tag, TypeError);
  }
  const key = [tag || null, digits || null, calendar || null, checkWeekSettings(weeks)];
  return localeByJSON(JSON.stringify(key), words);
}

/** The locale for a new value: what the options say, and the defaults for the rest. */
export function localeFrom(options: LocaleRequest, defaults: LocaleRequest): Locale {
  return intern(
    options.locale || defaults.locale,
    options.numberingSystem || defaults.numberingSystem,
    options.outputCalendar || defaults.outputCalendar,
    options.weekSettings || defaults.weekSettings,
    defaults.words,
  );
}

/** What the caller asked for, if anything. A deep copy of en-US has lost that hidden property. */
export function requestedTagOf(locale: Locale): LocaleRequest["locale"] {
  return locale.requested === undefined ? locale.locale : locale.requested;
}

/** A value's locale with some options changed. `fallbackTag` stands in for the host's locale. */
export function deriveLocale(
  base: Locale,
  options: LocaleRequest | null | undefined,
  defaults: LocaleRequest,
  fallbackTag?: string,
): Locale {
  return intern(
    options?.locale || requestedTagOf(base) || defaults.locale || fallbackTag,
    options?.numberingSystem || base.numberingSystem || defaults.numberingSystem,
    options?.outputCalendar || base.outputCalendar || defaults.outputCalendar,
    options?.weekSettings || base.weekSettings || defaults.weekSettings,
    defaults.words,
  );
}

/** Token formats are mostly read by programs, so they never follow the host's locale. */
export const TOKEN_LOCALE = "en-US";

/** Whether two values are shown in the same language, digits and calendar. */
export function isSameLocale(a: LocaleRequest, b: LocaleRequest): boolean {
  return (
    a.locale === b.locale &&
    a.numberingSystem === b.numberingSystem &&
    a.outputCalendar === b.outputCalendar
  );
}

/** Whether this is the English that needs no `Intl` for relative times. */
export function isPlainEnglish({ locale }: Locale): boolean {
  return /^en(-us)?$/i.test(locale);
}

/** The locale in which tokens are read and written for these options. */
export function parsingLocale(options: LocaleRequest, defaults: LocaleRequest): Locale {
  return deriveLocale(localeFrom(options, defaults), null, defaults, TOKEN_LOCALE);
}
