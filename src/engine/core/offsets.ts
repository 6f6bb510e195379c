/**
 * The one reader of numeric offsets, such as `+05:30`. An `OffsetSyntax` holds what differs by
 * format.
 */

/**
 * The spellings of an offset that a format allows. All allow a sign, two-digit hours and minutes.
 */
export interface OffsetSyntax {
  /** Whether a colon stands before the minutes and the seconds. */
  readonly colon: "required" | "optional" | "forbidden";
  /** Whether hours alone, as in `+05`, are refused. */
  readonly needsMinutes: boolean;
  readonly allowsSeconds: boolean;
  /** `"apart"` allows `+5` and `+5:30`, and `"anywhere"` also `+530`. */
  readonly oneDigitHours: "never" | "apart" | "anywhere";
  /** Whether the text may end in `+5:3` for `+05:03`, which the `"narrow"` style writes. */
  readonly allowsOneDigitMinutes: boolean;
  readonly maxHours: number;
}

export const ISO_OFFSET: OffsetSyntax = {
  colon: "optional",
  needsMinutes: false,
  allowsSeconds: true,
  oneDigitHours: "never",
  allowsOneDigitMinutes: false,
  maxHours: 23,
};

/** ISO's syntax with some differences. */
export function offsetSyntax(differences: Partial<OffsetSyntax>): OffsetSyntax {
  return { ...ISO_OFFSET, ...differences };
}

/** A position in text. */
export interface Cursor {
  readonly text: string;
  position: number;
}

const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const COLON = 58;

/** The digit at an index before `limit`, or `NaN`. */
function digitAt(text: string, index: number, limit: number): number {
  const digit = index < limit ? text.charCodeAt(index) - ZERO : -1;
  return digit >= 0 && digit <= 9 ? digit : NaN;
}

/** The number that two digits before `limit` spell, or `NaN`. */
function pairAt(text: string, index: number, limit: number): number {
  return digitAt(text, index, limit) * 10 + digitAt(text, index + 1, limit);
}

const ODD_DIGITS = /\d(?:[0-5]\d){1,2}(?!\d)/y;

/** Whether the digits at an index are one for the hours and then pairs, as in `+130`. */
function hasOddDigits(text: string, index: number, limit: number): boolean {
  ODD_DIGITS.lastIndex = index;
  return ODD_DIGITS.test(text) && ODD_DIGITS.lastIndex <= limit;
}

/**
 * Reads the longest offset at the cursor that ends by `limit`, and moves the cursor past it.
 * Returns seconds, with negative zero for `-00:00`, or `undefined` if no offset is there.
 */
export function readOffset(
  cursor: Cursor,
  syntax: OffsetSyntax,
  limit = cursor.text.length,
): number | undefined {
  const { text } = cursor;
  let index = cursor.position;
  const sign = index < limit ? text.charCodeAt(index++) : 0;
  if (sign !== PLUS && sign !== MINUS) return undefined;

  let hours = pairAt(text, index, limit);
  const hasOneDigit =
    !(hours <= syntax.maxHours) ||
    (syntax.oneDigitHours === "anywhere" && hasOddDigits(text, index, limit));
  if (hasOneDigit) hours = digitAt(text, index, limit);
  if (Number.isNaN(hours) || (hasOneDigit && syntax.oneDigitHours === "never")) return undefined;
  index += hasOneDigit ? 1 : 2;

  const hoursEnd = index;
  const needsColon =
    syntax.colon === "required" || (hasOneDigit && syntax.oneDigitHours === "apart");
  let seconds = hours * 3600;
  // Once for the minutes, and once for any seconds.
  for (let unit = 60; unit >= (syntax.allowsSeconds ? 1 : 60) && index < limit; unit /= 60) {
    const hasColon = syntax.colon !== "forbidden" && text.charCodeAt(index) === COLON;
    if (needsColon && !hasColon) break;
    const start = hasColon ? index + 1 : index;
    const isLastDigit = syntax.allowsOneDigitMinutes && hasColon && start + 1 === text.length;
    const amount = isLastDigit ? digitAt(text, start, limit) : pairAt(text, start, limit);
    if (!(amount < 60)) break;
    seconds += amount * unit;
    index = start + (isLastDigit ? 1 : 2);
  }
  if (syntax.needsMinutes && index === hoursEnd) return undefined;
  cursor.position = index;
  return sign === PLUS ? seconds : -seconds;
}

/** The seconds of text that is an offset and nothing else, or `undefined`. */
export function parseOffset(text: string, syntax: OffsetSyntax): number | undefined {
  const cursor = { text, position: 0 };
  const seconds = readOffset(cursor, syntax);
  // Adding 0 turns negative zero into zero.
  return seconds !== undefined && cursor.position === text.length ? seconds + 0 : undefined;
}

const ANY_OFFSET = /* @__PURE__ */ offsetSyntax({
  oneDigitHours: "anywhere",
  allowsOneDigitMinutes: true,
  maxHours: 99,
});

/**
 * The seconds of the offset that ends text such as `"GMT-05:50:36"` or `"+0530"`, and 0 for text
 * with none, such as `"UTC"`. It is for text whose form the caller has checked.
 */
export function offsetSecondsIn(text: string): number {
  const offset = /[+−-][\d:]+$/.exec(text)?.[0] ?? "";
  return parseOffset(offset.replace("−", "-"), ANY_OFFSET) ?? 0;
}

/** A regular expression for the offsets of a syntax up to 23 hours, to put into a larger one. */
export function offsetPattern(syntax: OffsetSyntax): string {
  const afterHours = (colon: OffsetSyntax["colon"]): string => {
    const separator = { required: ":", optional: ":?", forbidden: "" }[colon];
    const part = `${separator}[0-5]\\d${syntax.allowsOneDigitMinutes ? "|:\\d$" : ""}`;
    return `(?:${part}){${syntax.needsMinutes ? 1 : 0},${syntax.allowsSeconds ? 2 : 1}}`;
  };
  const forms = [`(?:[01]\\d|2[0-3])${afterHours(syntax.colon)}`];
  if (syntax.oneDigitHours === "apart") forms.push(`\\d${afterHours("required")}`);
  if (syntax.oneDigitHours === "anywhere") forms.push(`\\d${afterHours(syntax.colon)}`);
  return `[+-](?:${forms.join("|")})`;
}
