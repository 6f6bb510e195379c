/** Removes the differences that keyboards, editors and spreadsheets make to the same text. */

import { unicodePattern } from "../../../engine/core/unicode";

/** Unicode keeps every script's digits together, in order from zero. */
function toASCIIDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (unicodePattern("\\p{Nd}", "u").test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Quotes, a log's brackets, and Excel's `="…"` and leading apostrophe. */
const WRAPPED = /^(?:=?["“„«](.*)["”“»]|['‘](.*?)['’]?|\[([^[]*)\])$/;

export function clean(text: string): string {
  const plain = text
    .normalize("NFKC")
    .replace(unicodePattern("\\p{Cf}", "gu"), "")
    .replace(unicodePattern("(?!\\d)\\p{Nd}", "gu"), toASCIIDigit)
    .replace(unicodePattern("[\\p{Pd}−]", "gu"), "-")
    .replace(/[،、፣]/g, ",")
    .replace(/[٫。॰׳]/g, ".")
    .replace(/\s+/g, " ")
    .trim();
  return (WRAPPED.exec(plain)?.slice(1).join("") ?? plain).trim();
}

/** The form in which names are compared: without case, Latin or Greek accents, and punctuation. */
export function fold(name: string): string {
  return name
    .normalize("NFKD")
    .toUpperCase()
    .replace(unicodePattern("[\\u0300-\\u036f]|[^\\p{L}\\p{M}\\p{N}]", "gu"), "");
}
