/** Spells out what `Intl` writes for some options as tokens, so that it can be read back. */

import { memoize } from "../core/cache";
import { presetOfMacro } from "../format/presets";
import type { Style } from "../format/style";
import { tokenize, type Token } from "../format/tokenize";
import { partsAt } from "../intl/parts";
import type { Locale } from "../locale/locale";
import { wallFormatter } from "../locale/names";

/** A token that stands for one part of what `Intl` writes. */
export interface MacroToken extends Token {
  /** The options that it came from. Its names are the ones `Intl` uses under these. */
  style?: Intl.DateTimeFormatOptions;
  /** Set on a part, such as an era, that no token stands for. It is read as literal text. */
  hasNoToken?: boolean;
}

const SAMPLE_MS = /* @__PURE__ */ Date.UTC(2019, 3, 18, 2, 45, 55);

/**
 * The token that reads each part of `Intl`'s output, by the style that the options give that part.
 */
const TOKENS: Record<string, Record<string, string | undefined> | undefined> = {
  year: { numeric: "yyyyy", "2-digit": "yy" },
  month: { numeric: "M", "2-digit": "MM", short: "MMM", long: "MMMM" },
  day: { numeric: "d", "2-digit": "dd" },
  weekday: { short: "EEE", long: "EEEE" },
  hour: { numeric: "H", "2-digit": "HH" },
  minute: { numeric: "m", "2-digit": "mm" },
  second: { numeric: "s", "2-digit": "ss" },
  timeZoneName: { short: "ZZZ", long: "ZZZZZ" },
};

function tokenOfPart(part: string, style: Intl.DateTimeFormatOptions): string | undefined {
  if (part === "dayPeriod") return "a";
  const partStyle = style[part as keyof Intl.DateTimeFormatOptions];
  return TOKENS[part]?.[String(partStyle)];
}

export function tokensOfStyle(style: Intl.DateTimeFormatOptions, locale: Locale): MacroToken[] {
  const formatter = wallFormatter(locale, style);
  const { hour12 } = formatter.resolvedOptions();
  return partsAt(formatter, SAMPLE_MS).map(({ type, value }) => {
    if (type === "literal") {
      return value.trim() ? { literal: true, val: value } : { literal: false, val: " " };
    }
    const token = tokenOfPart(type, style);
    if (!token) return { literal: true, val: value, hasNoToken: true };
    return { literal: false, val: type === "hour" && hour12 ? token.toLowerCase() : token, style };
  });
}

/** The tokens that a macro stands for. Any other token stands for itself. */
export function expandMacro(token: Token, locale: Locale): MacroToken[] {
  const preset = !token.literal && presetOfMacro(token.val);
  return preset ? tokensOfStyle(preset, locale) : [token];
}

/** A format with its macros expanded. A macro stays if one of its parts has no token. */
export const expandFormat = /* @__PURE__ */ memoize(
  256,
  (format: string, locale: Locale): string => {
    const spelled = tokenize(format).flatMap((token) => {
      const tokens = expandMacro(token, locale);
      return tokens.some((part) => part.hasNoToken) ? token : tokens;
    });
    return joinTokens(spelled);
  },
);

/** The format that writes what a style does. */
export const formatOfStyle = /* @__PURE__ */ memoize(256, ({ options }: Style, locale: Locale) =>
  joinTokens(tokensOfStyle(options, locale)),
);

/** The tokens as a format, without quotes and without the parts that have no token. */
function joinTokens(tokens: readonly MacroToken[]): string {
  return tokens.map((token) => (token.hasNoToken ? "" : token.val)).join("");
}
