import { quote, refuse } from "../core/errors";
import { MAX_TEXT_LENGTH } from "../core/limits";
import type { Locale } from "../locale/locale";
import { presetOfMacro } from "./presets";

/** A run of one character in a format, or quoted text. */
export interface Token {
  literal: boolean;
  val: string;
}

/** Throws unless the format is text of a sane length. */
export function checkFormat(format: string): void {
  if (typeof format !== "string")
    throw new TypeError(`A format must be text, not ${quote(format)}`);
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

/** `tokenize`, after a toolkit's named formats have replaced the whole format or its macros. */
export function tokenizeIn(locale: Locale, format: string): Token[] {
  const custom = (name: string): string | undefined => locale.words?.find(locale, "formats", name);
  checkFormat(format);
  const whole = custom(format);
  if (whole !== undefined) return tokenize(whole);
  return tokenize(format).flatMap((token) => {
    const replacement = !token.literal && presetOfMacro(token.val) && custom(token.val);
    return replacement ? tokenize(replacement) : token;
  });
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
