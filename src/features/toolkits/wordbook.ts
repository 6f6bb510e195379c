/** Looks up a toolkit's own words. */

import { memoize, STORED_CHARACTERS_PER_WEIGHT, withWeight } from "../../engine/core/cache";
import { refuse } from "../../engine/core/errors";
import { lazyPattern } from "../../engine/core/unicode";
import { NUMERALS } from "../../engine/core/unicode-table";
import type { Unit } from "../../engine/core/units";
import { NAME_INDEXES } from "../../engine/format/token-writers";
import { calendarOf } from "../../engine/locale/calendars";
import { numberFormatFor, writeAmount } from "../../engine/locale/digits";
import type { Locale, Wordbook } from "../../engine/locale/locale";
import { fillPlaceholder, pluralCategory } from "../../engine/intl/plural-rules";
import { flattenWords, type Words } from "./words";
import { presetOfMacro } from "../../engine/format/presets";
import { checkFormat, tokenize } from "../../engine/format/tokenize";

const leadingNumeral = /* @__PURE__ */ lazyPattern(() => `^[${NUMERALS}]`);

/** The tags to try: each of the priority list, followed by its shorter forms. */
function fallbackTags({ requested, locale }: Locale): string[] {
  return [requested ?? locale].flat().flatMap((tag) => {
    const subtags = tag.toLowerCase().split("-");
    return subtags.map((_, index) => subtags.slice(0, subtags.length - index).join("-"));
  });
}

function createWordbook(json: string): Wordbook {
  const words = JSON.parse(json) as unknown;
  if (typeof words !== "object" || !words) refuse("words by language tag", words);
  const textsByTag = new Map(
    Object.entries(words).map(([tag, entry]) => [tag.toLowerCase(), flattenWords(entry, tag)]),
  );

  /** The first text that a locale of the list has under one of its paths. */
  const search = (locale: Locale, pathsIn: (tag: string) => string[]): string | undefined => {
    for (const tag of fallbackTags(locale)) {
      const texts = textsByTag.get(tag);
      const path = texts && pathsIn(tag).find((each) => texts.has(each));
      if (path) return texts.get(path);
    }
  };
  const find = (locale: Locale, ...path: (string | number)[]): string | undefined =>
    search(locale, () => [path.join(".")]);
  const name: Wordbook["name"] = (locale, part, length, index) =>
    part === "dayPeriod"
      ? find(locale, "meridiems", index < 12 ? 0 : 1)
      : find(locale, part + "s", length, index);
  const findPhrase = (
    locale: Locale,
    path: string,
    type: Intl.PluralRuleType,
    count: number,
  ): string | undefined =>
    search(locale, (tag) => [path, `${path}.${pluralCategory(tag, type, count)}`, `${path}.other`]);

  const unitPhrase = (
    locale: Locale,
    size: number,
    unit: Unit,
    form: string,
  ): string | undefined => {
    const phrase = findPhrase(locale, `relative.${unit.plural}.${form}`, "cardinal", size);
    return phrase && fillPlaceholder(phrase, numberFormatFor(locale, {}).format(size));
  };

  const wordbook: Wordbook = {
    name,
    ordinal: (locale, count) => findPhrase(locale, "ordinals", "ordinal", count),

    tokenize(locale, format) {
      checkFormat(format);
      const whole = find(locale, "formats", format);
      if (whole !== undefined) return tokenize(whole);
      return tokenize(format).flatMap((token) => {
        const replacement =
          !token.literal && presetOfMacro(token.val) && find(locale, "formats", token.val);
        return replacement ? tokenize(replacement) : token;
      });
    },

    relative(locale, count, unit, numeric) {
      const size = Math.abs(count);
      if (numeric === "plain") return unitPhrase(locale, size, unit, "plain");
      const neighbour = numeric === "auto" ? ["previous", "current", "next"][count + 1] : undefined;
      if (neighbour) return find(locale, "relative", unit.plural, neighbour);

      const direction = count < 0 || Object.is(count, -0) ? "past" : "future";
      const wrapper = find(locale, "relative", direction);
      const plain = (): string =>
        unitPhrase(locale, size, unit, "plain") ?? writeAmount(locale, size, unit.singular);
      // Intl has no plain phrase for quarters.
      const canWrap = wrapper !== undefined && unit.singular !== "quarter";
      return (
        unitPhrase(locale, size, unit, direction) ??
        (canWrap ? fillPlaceholder(wrapper, plain()) : undefined)
      );
    },

    reword: (locale, parts, time, options) =>
      parts.map(({ type, value }) => {
        const isGregorianMonth = type === "month" && /gregory|buddhist/.test(calendarOf(locale));
        const isName =
          (isGregorianMonth && !leadingNumeral().test(value)) ||
          type === "weekday" ||
          type === "dayPeriod";
        if (!isName) return { type, value };
        const length = options[type] ?? (options.dateStyle === "medium" ? "short" : "long");
        return { type, value: name(locale, type, length, NAME_INDEXES[type](time)) ?? value };
      }),
  };
  return withWeight(wordbook, json.length / STORED_CHARACTERS_PER_WEIGHT);
}

const wordbookByJSON = /* @__PURE__ */ memoize(2048, createWordbook, STORED_CHARACTERS_PER_WEIGHT);

/** Toolkits with the same words share a wordbook, and so all that is compiled for it. */
export function wordbookOf(words: Words): Wordbook {
  return wordbookByJSON(JSON.stringify(words));
}
