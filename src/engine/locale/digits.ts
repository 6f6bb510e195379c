import { memoize } from "../core/cache";
import { pad, twoDigits } from "../core/numbers";
import { numberFormatIn } from "../intl/number-format";
import type { Locale } from "./locale";

/** A shared `Intl.NumberFormat`. */
export function numberFormatFor(locale: Locale, options: object): Intl.NumberFormat {
  return numberFormatIn(locale.intlTag, options);
}

/** Writes an amount with its unit, such as "3 days". */
export function writeAmount(
  locale: Locale,
  amount: number,
  unit: string,
  options?: object,
): string {
  const style = { style: "unit", unitDisplay: "long", useGrouping: false, ...options, unit };
  return numberFormatFor(locale, style).format(amount);
}

/** A locale's ten digits, or `null` if they are the ASCII ones. */
export const nativeDigitsOf = /* @__PURE__ */ memoize(1024, (locale: Locale): string[] | null => {
  if (locale.intlTag === "en-US") return null;
  const digits = [...numberFormatFor(locale, { useGrouping: false }).format(9876543210)].reverse();
  return digits[0] === "0" ? null : digits;
});

/** Returns a function that writes numbers with at least `width` of the locale's digits. */
export function numberWriter(locale: Locale, width: number): (value: number) => string {
  if (!nativeDigitsOf(locale)) {
    return width === 2 ? twoDigits : (value) => pad(value, width);
  }
  const format = numberFormatFor(locale, { useGrouping: false, minimumIntegerDigits: width });
  return (value) => format.format(value);
}

/** Replaces the given ten digits with ASCII ones. */
export function toASCIIDigits(text: string, digits: readonly string[] | null): string {
  if (!digits) return text;
  return text.replace(/./gu, (char) => (digits.includes(char) ? `${digits.indexOf(char)}` : char));
}
