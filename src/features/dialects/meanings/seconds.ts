/** Tokens for fractions of a second, and for time since 1970. */

import { pad } from "../../../engine/core/numbers";
import { nativeDigitsOf, toASCIIDigits } from "../../../engine/locale/digits";
import { digitPattern, escapeText, patternReader } from "../../../engine/parse/readers";
import { fractionToNanos } from "../../../engine/parse/scanner";
import { millisecondOf, type ZonedTime } from "../../../engine/zone/zoned-time";
import type { TokenMeaning } from "./meaning";
import { ownToken } from "./names";
import { signedReader } from "./numbers";

export const nanosecondOf = (time: ZonedTime): number =>
  millisecondOf(time) * 1e6 + time.subMsNanos;

/**
 * The digits of the second's fraction. If every digit is trimmed, the `mark` before them is left
 * out too.
 */
export function fraction(width: number, minWidth: number, mark = ""): TokenMeaning {
  const isTrimmed = minWidth === 0;
  return {
    like: "u",
    afterTimestamp: !isTrimmed && minWidth < width ? fraction(width, width) : undefined,
    writer(locale) {
      const native = nativeDigitsOf(locale);
      return (time) => {
        const all = pad(nanosecondOf(time), 9).slice(0, width);
        const digits = isTrimmed ? all.replace(/0+$/, "") : all;
        return (
          digits && mark + (native ? digits.replace(/\d/g, (digit) => native[+digit]) : digits)
        );
      };
    },
    reader({ locale }) {
      const marked = `${escapeText(mark)}${digitPattern(locale)}{${minWidth},${width}}`;
      const source = isTrimmed ? `(?:${marked})?` : marked;
      return patternReader("a fraction of a second", source, "nanosecond", (text) => {
        const digits = toASCIIDigits(text.slice(mark.length), nativeDigitsOf(locale));
        return fractionToNanos(+digits, digits.length);
      });
    },
  };
}

/**
 * Seconds (`X`) or milliseconds (`x`) since 1970. Up to `decimals` digits are read after a point.
 */
export function timestamp(like: "X" | "x", decimals = 0): TokenMeaning {
  return {
    ...ownToken(like),
    reader({ locale }) {
      const digit = digitPattern(locale);
      const source = `${digit}{1,16}${decimals ? `(?:\\.${digit}{1,${decimals}})?` : ""}`;
      const unitMs = like === "X" ? 1000 : 1;
      const reader = signedReader(locale, "epochMs", source, (count) => Math.round(count * unitMs));
      return { ...reader, expected: "a timestamp" };
    },
  };
}
