import { expectedAt, unparsable, type Invalid } from "../core/invalid";
import { MAX_TEXT_LENGTH, TOO_LONG } from "../core/limits";
import { readOffset, type OffsetSyntax } from "../core/offsets";
import { emptyParsed, type Parsed } from "./parsed";

export const SPACE = 32;
export const PLUS = 43;
export const COMMA = 44;
export const DASH = 45;
export const DOT = 46;
export const COLON = 58;
export const UPPER_T = 84;
export const UPPER_W = 87;
export const UPPER_Z = 90;
const ZERO = 48;
const LOWER_A = 97;
const LOWER_CASE_BIT = 32;

/** The number that two characters within the text spell, or -1 if they are not both digits. */
export function twoDigitsAt(text: string, index: number): number {
  const tens = text.charCodeAt(index) - ZERO;
  const ones = text.charCodeAt(index + 1) - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -1 : tens * 10 + ones;
}

/** What a fraction of 0 to 9 digits is multiplied by to give nanoseconds. */
const NANOS_PER_DIGIT = [1e9, 1e8, 1e7, 1e6, 1e5, 1e4, 1000, 100, 10, 1];

export function fractionToNanos(value: number, digitCount: number): number {
  return value * NANOS_PER_DIGIT[digitCount];
}

/**
 * A cursor over text. A step that fails is noted and the scan goes on, so that a grammar reads as
 * a plain list of steps. Only the first failure counts.
 */
export class Scanner {
  position = 0;
  failedAt = -1;
  expected = "";

  constructor(readonly text: string) {}

  /** The character code `ahead` places on, or 0 past the end. */
  peek(ahead = 0): number {
    const index = this.position + ahead;
    return index < this.text.length ? this.text.charCodeAt(index) : 0;
  }

  isDigit(ahead = 0): boolean {
    return (this.peek(ahead) - ZERO) >>> 0 < 10;
  }

  isLetter(): boolean {
    return ((this.peek() | LOWER_CASE_BIT) - LOWER_A) >>> 0 < 26;
  }

  /** Passes a character if it is next. */
  accept(code: number): boolean {
    if (this.peek() !== code) return false;
    this.position++;
    return true;
  }

  expect(code: number): void {
    if (!this.accept(code)) this.fail(`"${String.fromCharCode(code)}"`);
  }

  /** Passes what a sticky pattern matches, and returns that. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  /** Reads a number of `min` to `max` digits. */
  digits(expected: string, min: number, max = min): number {
    const { text, position: start } = this;
    const limit = Math.min(start + max, text.length);
    let value = 0;
    let end = start;
    for (; end < limit; end++) {
      const digit = text.charCodeAt(end) - ZERO;
      if (digit >>> 0 > 9) break;
      value = value * 10 + digit;
    }
    if (end - start < min) this.fail(expected);
    else this.position = end;
    return value;
  }

  /** Reads a two-digit field such as `"month"`. It is `digits` without the loop, for speed. */
  twoDigits(field: string): number {
    const value = this.position + 1 < this.text.length ? twoDigitsAt(this.text, this.position) : -1;
    if (value < 0) this.fail("a two-digit " + field);
    else this.position += 2;
    return value;
  }

  /** Reads the digits after a decimal mark as nanoseconds. Those past the ninth are dropped. */
  fractionNanos(): number {
    const start = this.position;
    const nanoseconds = fractionToNanos(this.digits("a digit", 1, 9), this.position - start);
    while (this.isDigit()) this.position++;
    return nanoseconds;
  }

  /** Reads a plus or a minus as 1 or -1. Gives 0 if neither is next. */
  sign(): number {
    return this.accept(PLUS) ? 1 : this.accept(DASH) ? -1 : 0;
  }

  /** Reads a numeric offset in seconds, if a sign is next. `example` is for the explanation. */
  offset(syntax: OffsetSyntax, example: string): number | undefined {
    const start = this.position;
    if (this.peek() !== PLUS && this.peek() !== DASH) return undefined;
    const seconds = readOffset(this, syntax);
    if (seconds !== undefined && !this.isDigit() && this.peek() !== COLON) return seconds;
    const isTooLarge = /^.(2[4-9]|[3-9]\d|\d\d(:?\d\d)?:?[6-9]\d)/.test(this.text.slice(start));
    this.fail(isTooLarge ? "an offset within ±23:59" : `an offset such as ${example}`, start);
    return undefined;
  }

  /** Says why the text could not be read as `kind`. */
  failure(kind: string): Invalid {
    const { text, failedAt, expected } = this;
    return unparsable(text, kind, text ? expectedAt(text, failedAt, expected) : "it is empty");
  }

  /** Tells whether the whole text was read with no failure. */
  finish(): boolean {
    if (this.position < this.text.length) this.fail("the end");
    return this.failedAt < 0;
  }

  fail(expected: string, position = this.position): void {
    if (this.failedAt >= 0) return;
    this.failedAt = position;
    this.expected = expected;
  }
}

/** Reads the whole text into a record. */
export type Grammar = (scanner: Scanner, parsed: Parsed) => void;

/**
 * Reads text by a grammar, or else by an alternative. The one that got further explains a failure.
 */
export function scan(
  input: unknown,
  kind: string,
  grammar: Grammar,
  alternative?: Grammar,
): Parsed | Invalid {
  const text = typeof input === "string" ? input : String(input);
  if (text.length > MAX_TEXT_LENGTH) return unparsable(text, kind, TOO_LONG);
  const scanner = new Scanner(text);
  const parsed = emptyParsed();
  grammar(scanner, parsed);
  if (scanner.finish()) return parsed;
  return alternative ? scanAgain(scanner, kind, alternative) : scanner.failure(kind);
}

function scanAgain(failed: Scanner, kind: string, grammar: Grammar): Parsed | Invalid {
  const scanner = new Scanner(failed.text);
  const parsed = emptyParsed();
  grammar(scanner, parsed);
  if (scanner.finish()) return parsed;
  return (scanner.failedAt > failed.failedAt ? scanner : failed).failure(kind);
}
