import { memoize } from "../core/cache";
import { construct } from "./safe-errors";

const rulesFor = /* @__PURE__ */ memoize(128, (type: Intl.PluralRuleType, tag: string) =>
  construct(Intl.PluralRules, tag, { type }),
);

function englishCategory(type: Intl.PluralRuleType, count: number): Intl.LDMLPluralRule {
  const size = Math.abs(count);
  if (type === "cardinal") return size === 1 ? "one" : "other";
  const isTeen = Math.floor(size / 10) % 10 === 1;
  return (!isTeen && (["one", "two", "few"] as const)[(size % 10) - 1]) || "other";
}

/**
 * The form that a number takes in a language, such as `"one"` or `"few"`. A host without plural
 * rules gives English ones, and for other languages' ordinals the general form.
 */
export function pluralCategory(
  tag: string,
  type: Intl.PluralRuleType,
  count: number,
): Intl.LDMLPluralRule {
  if (typeof Intl.PluralRules === "function") return rulesFor(type, tag).select(count);
  return type === "cardinal" || /^en\b/i.test(tag) ? englishCategory(type, count) : "other";
}

/** Puts text in place of `{0}`. Unlike `replace`, this gives `$` no meaning. */
export function fillPlaceholder(phrase: string, text: string): string {
  return phrase.split("{0}").join(text);
}
