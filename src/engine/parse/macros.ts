/** Spells out what `Intl` writes for some options as tokens, so that it can be read back. */

import { memoize } from "../core/cache";
import { presetOfMacro } from "../format/presets";
import type { Style } from "../format/style";
import { tokenize, type Token } from "../format/tokenize";
import type { Locale } from "../locale/locale";
import { wallFormatter } from "../locale/names";

/** A token that stands for one part of what `Intl` writes. */
export interface MacroToken extends Token {
  /** The options that it came from. Its names are the ones `Intl` uses under these. */
  style?: Intl.DateTimeFormatOptions;
  /** Set on a part, such as an era, that no token stands for. It is read as literal text. */
  hasNoToken?: boolean;
}

/** 18 April 2019 at 2:45:55 UTC. */
const SAMPLE_MS = 1_555_555_555_000;

const STYLES = ["numeric", "2-digit", "short", "long"];

/** The letter of each part's tokens. It stands once for the first of the `STYLES`, and so on. */
const PART_LETTERS: Record<string, string | undefined> = {
  year: "y",
  month: "M",
  day: "d",
  weekday: "E",
  hour: "H",
  minute: "m",
  second: "s",
  timeZoneName: "Z",
};

export function tokensOfStyle(style: Intl.DateTimeFormatOptions, locale: Locale): MacroToken[] {
  const formatter = wallFormatter(locale, style);
  const { hour12 } = formatter.resolvedOptions();
  return formatter.formatToParts(SAMPLE_MS).map(({ type, value }) => {
    if (type === "literal") return { literal: !!value.trim(), val: value.trim() ? value : " " };
    const run = PART_LETTERS[type]?.repeat(STYLES.indexOf(style[type as "year"] ?? "") + 1);
    // A whole year and a zone's long name have five letters.
    const token =
      type === "dayPeriod" ? "a" : run === "y" || run === "ZZZZ" ? run[0].repeat(5) : run;
    if (!token) return { literal: true, val: value, hasNoToken: true };
    return { literal: false, val: type === "hour" && hour12 ? token.toLowerCase() : token, style };
  });
}

/** The tokens that a macro stands for. Any other token stands for itself. */
export function expandMacro(token: Token, locale: Locale): MacroToken[] {
  const preset = !token.literal && presetOfMacro(token.val);
  return preset ? tokensOfStyle(preset, locale) : [token];
}

/** A format with its macros spelled out, but for those with a part that no token stands for. */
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
