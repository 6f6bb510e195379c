import { refuse } from "../core/errors";
import { MAX_TEXT_LENGTH } from "../core/limits";
import type { Locale } from "../locale/locale";

/** A run of one character in a format, or quoted text. */
export interface Token {
  literal: boolean;
  val: string;
}

/** Throws unless the format is text of a sane length. */
export function checkFormat(format: string): void {
  if (typeof format !== "string") refuse("text as the format", format, TypeError);
  if (format.length > MAX_TEXT_LENGTH) refuse("a format of at most 10,000 characters", format);
}

/** Splits a format. Quotes mark literal text, and two in a row stand for one, inside it or not. */
export function tokenize(format: string): Token[] {
  checkFormat(format);
  return (format.match(/''|'(?:[^']|'')*'?|(.)\1*/gs) ?? []).map((run) => ({
    literal: run[0] === "'" || !run.trim(),
    val: run === "''" ? "'" : run.replace(/^'|'('?)/g, "$1"),
  }));
}

/** `tokenize`, with a toolkit's named formats. */
export function tokenizeIn(locale: Locale, format: string): Token[] {
  return locale.words?.tokenize(locale, format) ?? tokenize(format);
}

/** Throws if a format for a date alone asks for a time of day or a zone. */
export function refuseTimeTokens(tokens: readonly Token[], format: string): void {
  if (hasToken(tokens, /^[HhmsSuaZzXxtTfF]/))
    refuse("a format without time or zone for a date", format);
}

/** Whether any of the tokens, other than literal text, fits the pattern. */
export function hasToken(tokens: readonly Token[], pattern: RegExp): boolean {
  return tokens.some((token) => !token.literal && pattern.test(token.val));
}

/** What is compiled from this many tokens takes as much memory as an ordinary cache entry. */
const TOKENS_PER_WEIGHT = 8;

/** The weight in a cache of what is compiled from these tokens. */
export function weightOfTokens(tokens: readonly Token[]): number {
  return tokens.length / TOKENS_PER_WEIGHT;
}
