/** Tokens that are ordinal numbers. */

import { fillPlaceholder, pluralCategory } from "../../../engine/intl/plural-rules";
import { numberWriter } from "../../../engine/locale/digits";
import type { Locale } from "../../../engine/locale/locale";
import {
  escapeText,
  nameReader,
  patternReader,
  type CaptureName,
} from "../../../engine/parse/readers";
import type { TokenMeaning } from "./meaning";
import { numeric, type NumberField } from "./numbers";

/** One form for all numbers, or one for each of CLDR's ordinal categories. */
type Forms = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

const ORDINALS: [languages: string, forms: Forms, formsForDays?: Forms][] = [
  ["en", { one: "{0}st", two: "{0}nd", few: "{0}rd", other: "{0}th" }],
  ["fr", { one: "{0}er", other: "{0}e" }, { one: "{0}er", other: "{0}" }],
  ["bs cs da de et fi hr hu is lv nb nn no pl sk sl sr tr", "{0}."],
  ["es gl it pt", "{0}º"],
  ["ca", { one: "{0}r", two: "{0}n", few: "{0}t", other: "{0}è" }],
  ["nl", "{0}e"],
  ["sv", { one: "{0}:a", other: "{0}:e" }],
  ["ru uk", "{0}-й", "{0}-е"],
  ["el", "{0}η"],
  ["hi", { one: "{0}ला", two: "{0}रा", few: "{0}था", many: "{0}ठा", other: "{0}वाँ" }, "{0}"],
  ["id ms", "ke-{0}", "{0}"],
  ["ja zh", "第{0}", "{0}日"],
  ["ko", "제{0}", "{0}일"],
];

/** The ordinal form of a number, such as `"{0}nd"`. Other languages write the bare number. */
function ordinalForm(locale: Locale, count: number, isDay: boolean): string {
  const custom = locale.words?.ordinal(locale, count);
  if (custom !== undefined) return custom;
  const language = locale.locale.split("-")[0].toLowerCase();
  const [, general = "{0}", forDays] =
    ORDINALS.find(([tags]) => tags.split(" ").includes(language)) ?? [];
  const forms = (isDay && forDays) || general;
  return typeof forms === "string"
    ? forms
    : (forms[pluralCategory(language, "ordinal", count)] ?? forms.other);
}

const upTo = (max: number): number[] => Array.from({ length: max + 1 }, (_, count) => count);

/** A field of at most `max` as an ordinal, such as "2nd". */
export function ordinalNumber(of: NumberField, max: number): TokenMeaning {
  const spell = (locale: Locale): string[] => {
    const write = numberWriter(locale, 1);
    return upTo(max).map((count) =>
      fillPlaceholder(ordinalForm(locale, count, of.name === "day"), write(count)),
    );
  };
  return {
    ...numeric(of),
    writer(locale) {
      const spellings = spell(locale);
      return (time) => spellings[of.get(time, locale)];
    },
    reader({ locale }) {
      const [zeroth, ...others] = spell(locale).map((text, count): [string, number] => [
        text,
        count,
      ]);
      return nameReader(of.name as CaptureName, [...others, zeroth], locale);
    },
  };
}

/** What follows a field's number to make it an ordinal, such as "nd". */
export function ordinalSuffix(of: NumberField): TokenMeaning {
  const suffixOf = (locale: Locale, count: number): string =>
    fillPlaceholder(ordinalForm(locale, count, of.name === "day"), "");
  return {
    like: of.like,
    writer: (locale) => (time) => suffixOf(locale, of.get(time, locale)),
    reader({ locale }) {
      const suffixes = [...new Set(upTo(31).map((count) => suffixOf(locale, count)))];
      suffixes.sort((a, b) => b.length - a.length);
      return patternReader("an ordinal suffix", suffixes.map(escapeText).join("|"));
    },
  };
}
