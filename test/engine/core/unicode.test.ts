import * as table from "../../../src/engine/core/unicode-table";
import { lazyPattern } from "../../../src/engine/core/unicode";

const everyCharacter = Array.from({ length: 0x110000 }, (_, code) =>
  code >= 0xd800 && code <= 0xdfff ? "" : String.fromCodePoint(code),
).join("");

const countOf = (source: string): number =>
  everyCharacter.match(lazyPattern(() => source, "g")())?.length ?? 0;

test.each([
  ["LETTERS", "\\p{L}\\p{M}"],
  ["NUMERALS", "\\p{N}"],
  ["DIGITS", "\\p{Nd}"],
  ["DASHES", "\\p{Pd}"],
  ["INVISIBLES", "\\p{Cf}"],
  ["LATIN", "\\p{sc=Latin}"],
  ["HAN_AND_HANGUL", "\\p{sc=Han}\\p{sc=Hangul}"],
] as const)("%s holds the characters of %s", (name, properties) => {
  // Each version of Unicode adds characters, so only the older side must lie within the newer.
  const hostLead = Number(process.versions.unicode) - Number(table.UNICODE_VERSION);
  if (hostLead >= 0) expect(countOf(`(?![${properties}])[${table[name]}]`)).toBe(0);
  if (hostLead <= 0) expect(countOf(`(?![${table[name]}])[${properties}]`)).toBe(0);
});
