// Writes src/engine/core/unicode-table.ts from the Unicode data of the Node.js that runs this.

import { writeFileSync } from "node:fs";

/** Each constant's name, what it holds, and the same as Unicode properties. */
const CLASSES = [
  ["LETTERS", "Letters and their combining marks", "\\p{L}\\p{M}"],
  ["NUMERALS", "Digits and other numerals", "\\p{N}"],
  ["DIGITS", "Decimal digits", "\\p{Nd}"],
  ["DASHES", "Hyphens and dashes", "\\p{Pd}"],
  ["INVISIBLES", "Direction marks, joiners and other format characters", "\\p{Cf}"],
  ["LATIN", "The Latin script", "\\p{sc=Latin}"],
  ["HAN_AND_HANGUL", "Chinese characters and the Korean script", "\\p{sc=Han}\\p{sc=Hangul}"],
];

const LAST_CODE_POINT = 0x10ffff;
const LINE_LENGTH = 94;

function escape(code) {
  // A bare hyphen would make a range.
  if (String.fromCodePoint(code) === "-") return "\\\\-";
  if (code < 0x80) return String.fromCodePoint(code);
  const hex = code.toString(16).padStart(4, "0");
  return code > 0xffff ? `\\u{${hex}}` : `\\u${hex}`;
}

function rangesOf(properties) {
  const pattern = new RegExp(`[${properties}]`, "u");
  const has = (code) => code <= LAST_CODE_POINT && pattern.test(String.fromCodePoint(code));
  const ranges = [];
  for (let code = 0; code <= LAST_CODE_POINT; code++) {
    if (!has(code)) continue;
    const first = code;
    while (has(code + 1)) code++;
    ranges.push(first === code ? escape(first) : `${escape(first)}-${escape(code)}`);
  }
  return ranges;
}

function wrap(ranges) {
  const lines = [""];
  for (const range of ranges) {
    if (lines.at(-1).length + range.length > LINE_LENGTH) lines.push("");
    lines[lines.length - 1] += range;
  }
  return lines.map((line) => `  "${line}"`).join(" +\n");
}

const constants = CLASSES.map(
  ([name, description, properties]) =>
    `/** ${description}: \`${properties}\`. */\n` +
    `export const ${name} =\n${wrap(rangesOf(properties))};\n`,
);

writeFileSync(
  new URL("../src/engine/core/unicode-table.ts", import.meta.url),
  `// Written by scripts/unicode-table.mjs. Do not edit.
// Each constant goes between the brackets of a character class: see unicode.ts.

/** The version of Unicode that these classes come from. */
export const UNICODE_VERSION = "${process.versions.unicode}";

${constants.join("\n")}`,
);
