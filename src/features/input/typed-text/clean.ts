/** Removes the differences that keyboards, editors and spreadsheets make to the same text. */

import { lazyPattern } from "../../../engine/core/unicode";
import { DASHES, DIGITS, INVISIBLES, LETTERS, NUMERALS } from "../../../engine/core/unicode-table";

const digitPattern = /* @__PURE__ */ lazyPattern(() => `[${DIGITS}]`);
const nonASCIIDigits = /* @__PURE__ */ lazyPattern(() => `(?!\\d)[${DIGITS}]`, "g");
const invisibles = /* @__PURE__ */ lazyPattern(() => `[${INVISIBLES}]`, "g");
const dashes = /* @__PURE__ */ lazyPattern(() => `[${DASHES}−]`, "g");

/** Unicode keeps every script's digits together, in order from zero. */
function toASCIIDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (digitPattern().test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Quotes, a log's brackets, and Excel's `="…"` and leading apostrophe. */
const WRAPPED = /^(?:=?["“„«](.*)["”“»]|['‘](.*?)['’]?|\[([^[]*)\])$/;

/** Web pages put one between a date and a time. Without the spaces, it may be a decimal point. */
const SPACED_BULLET = / [·•∙⋅‧・] /g;

export function clean(text: string): string {
  const plain = text
    .normalize("NFKC")
    .replace(invisibles(), "")
    .replace(nonASCIIDigits(), toASCIIDigit)
    .replace(dashes(), "-")
    .replace(/[،、፣]/g, ",")
    .replace(/[٫。॰׳]/g, ".")
    .replace(/\s+/g, " ")
    .replace(SPACED_BULLET, ", ")
    .trim();
  return (WRAPPED.exec(plain)?.slice(1).join("") ?? plain).trim();
}

/** Letters that writers of Arabic, Persian, Hindi and Bengali use for one another. */
const USUAL_LETTERS = /* @__PURE__ */ new Map([
  ["ى", "ي"],
  ["ی", "ي"],
  ["ک", "ك"],
  ["ة", "ه"],
  ["\u0940", "\u093f"],
  ["\u0942", "\u0941"],
  ["\u09c0", "\u09bf"],
  ["\u09c2", "\u09c1"],
  ["\u092e\u094d", "\u0902"],
]);

/** Accents, Arabic vowel signs and hamzas, the Indic nukta, and all that is no letter or digit. */
const ignoredCharacters = /* @__PURE__ */ lazyPattern(
  () => `[\\u0300-\\u036f\\u064b-\\u065f\\u093c\\u09bc\\u02bb\\u02bc]|[^${LETTERS}${NUMERALS}]`,
  "g",
);

/** The form in which names are compared: without case, accents, punctuation and variant letters. */
export function fold(name: string): string {
  if (/^[a-z\d]*$/i.test(name)) return name.toUpperCase();
  return name
    .normalize("NFKD")
    .toUpperCase()
    .replace(ignoredCharacters(), "")
    .replace(/\u092e\u094d|[^ -~]/g, (letter) => USUAL_LETTERS.get(letter) ?? letter)
    .normalize("NFC");
}
