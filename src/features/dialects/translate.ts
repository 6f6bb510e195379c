/** Turns a format in another library's tokens into ours. */

import { refuse } from "../../engine/core/errors";
import { checkFormat, tokenize, type Token } from "../../engine/format/tokenize";
import { EXTRAS_BY_NAME, type Extra } from "./brace-tokens";

/**
 * Another library's tokens, as plain data.
 *
 * @example
 * ```ts
 * const strftime: Dialect = { tokens: { "%Y": "yyyy", "%m": "MM", "%e": "{ordinalDay}", "%%": "'%'" } };
 * new Pattern("%e of %m, %Y", strftime).format(DateTime.utc(2024, 5, 6)); // => "6th of 05, 2024"
 * ```
 */
export interface Dialect {
  /**
   * What each token means, as a format in our tokens and in the extra meanings, such as
   * `{ordinalDay}`, that the manual lists. The longest token that fits is taken, and other
   * characters stand for themselves.
   */
  readonly tokens: Readonly<Record<string, string>>;
  /** The characters that open literal text, each with the one that closes it. */
  readonly quotes?: Readonly<Record<string, string>>;
  /** The character that makes the next one literal. */
  readonly escape?: string;
  /** Whether a run of one letter that is longer than any token means the longest. */
  readonly absorbsRuns?: boolean;
  /** Whether padded days, months and hours may be read with one digit. */
  readonly readsUnpadded?: boolean;
  /** The last two-digit year that is read as 20xx. The default is that of `Settings`. */
  readonly twoDigitCutoffYear?: number;
}

/** One of our tokens, or an extra meaning under the token that it is most like. */
export interface Piece extends Token {
  extra?: Extra;
}

function piecesOf(meaning: string): Piece[] {
  checkFormat(meaning);
  return meaning.split(/\{(\w+)\}/).flatMap((part, index): Piece[] => {
    if (index % 2 === 0) return tokenize(part);
    const extra = EXTRAS_BY_NAME.get(part) ?? refuse("a known meaning in braces", part);
    return [{ literal: false, val: extra.like, extra }];
  });
}

/** Reads quoted text from after its opening mark. Returns it and where the format goes on. */
function readQuoted(text: string, start: number, close: string, escape?: string): [string, number] {
  let literal = "";
  for (let index = start; index < text.length; index++) {
    if (text[index] === close) return [literal, index + 1];
    literal += text[index] === escape ? text[++index] : text[index];
  }
  return refuse(`a closing ${close} in the format`, text);
}

export function translate(text: string, dialect: Dialect): Piece[] {
  checkFormat(text);
  if (typeof dialect?.tokens !== "object") refuse("a dialect, such as dayjsDialect", dialect);
  const { tokens, quotes = {}, escape, absorbsRuns } = dialect;
  const spellings = Object.keys(tokens)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);

  const pieces: Piece[] = [];
  for (let index = 0; index < text.length;) {
    const char = text[index];
    const spelling = spellings.find((each) => text.startsWith(each, index));
    let literal = "";
    if (char === escape && index + 1 < text.length) [literal, index] = [text[index + 1], index + 2];
    else if (quotes[char]) [literal, index] = readQuoted(text, index + 1, quotes[char], escape);
    else if (!spelling) literal = text[index++];
    else {
      pieces.push(...piecesOf(tokens[spelling]));
      index += spelling.length;
      while (absorbsRuns && text[index] === text[index - 1]) index++;
    }
    if (literal) pieces.push({ literal: true, val: literal });
  }
  return pieces;
}
