import { memoizePair } from "../core/cache";

const rulesFor = memoizePair(
  128,
  (type: Intl.PluralRuleType, tag: string) => new Intl.PluralRules(tag, { type }),
);

/** The form that a number takes in a language, such as `"one"` or `"few"`. */
export function pluralCategory(
  tag: string,
  type: Intl.PluralRuleType,
  count: number,
): Intl.LDMLPluralRule {
  return rulesFor(type, tag).select(count);
}

/** Puts text in place of `{0}`. Unlike `replace`, this gives `$` no meaning. */
export function fillPlaceholder(phrase: string, text: string): string {
  return phrase.split("{0}").join(text);
}
