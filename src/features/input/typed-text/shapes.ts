/**
 * The shapes in which people write dates. Text is reduced to an outline, such as `2-M-2` for
 * "17-Oct-25", and has a reading only for each shape that its outline fits.
 *
 * In an outline a number is its count of digits. A month's name is `M`, and a number that the text
 * marks is `Y`, `M` or `D`. Between them stand the gaps of `Findings`.
 */

import { memoize } from "../../../engine/core/cache";
import type { Piece } from "./findings";

/** What speaks for a reading, where its shape alone is also that of something else. */
export interface Evidence {
  /** Option `order` agrees. */
  isOrdered: boolean;
  /** The locale's order for numbers agrees. */
  isLocal: boolean;
  /** The locale's order beside a month's name agrees, and the name is not English. */
  isLocalByName: boolean;
  /** The locale writes dots between the numbers. */
  hasLocalDots: boolean;
  language: string;
  /** A time or a weekday stands beside the date. */
  hasCompany: boolean;
  /** A number has a leading zero, or each has two digits. */
  isPadded: boolean;
  /** The first number is above 12, so it starts no range of months. */
  startsWithDay: boolean;
  /** A dot follows the last number, as it does an ordinal. */
  endsInDot: boolean;
}

export interface Shape {
  readonly pattern: RegExp;
  /** Each way to lay the parts on the pieces, such as `"DMY"`. Without `Y`, option `year` is needed. */
  readonly orders: readonly string[];
  /** A loose shape counts only with a year from this one to 2199. */
  readonly earliestYear?: number;
  readonly needs?: (evidence: Evidence) => boolean;
}

const MACROS: Record<string, string> = {
  // A day or a month, and a whole year.
  n: "[12D]",
  y: "[34Y]",
  // What may stand between words: spaces, dots, commas and the words of a date.
  "~": "[ .,o]*",
  // Any gap but for a time and its words.
  "…": "[^TaYMD0-9]*",
};

function shape(source: string, orders: string, limits?: Partial<Shape>): Shape {
  const pattern = new RegExp(`^(?:${source.replace(/[ny~…]/g, (macro) => MACROS[macro])})$`);
  return { pattern, orders: orders.split(" "), ...limits };
}

const isHinted = (it: Evidence): boolean => it.isOrdered || it.isLocal || it.hasCompany;
const isNoVersion = (it: Evidence): boolean => isHinted(it) || it.isPadded;
const isNoAmount = (it: Evidence): boolean =>
  it.isOrdered ||
  it.hasCompany ||
  it.endsInDot ||
  (it.isLocal && (it.hasLocalDots || /ja|zh/.test(it.language)));

/** The first whole year of the Gregorian calendar. */
export const FIRST_LIKELY_YEAR = 1583;
const LOOSE = { earliestYear: FIRST_LIKELY_YEAR };

/** `[2]` keeps a digit apart from a backreference. */
const numericShapes = (): Shape[] => [
  shape("y([-/.:])n\\1n", "YMD"),
  shape("n([-/.])n\\1y", "DMY MDY"),
  shape("y([_,]| |, )n\\1n|(?:Y|4,? )~n[/.]n", "YMD", LOOSE),
  shape("n([_,]| o )n\\1y|n(?:[/. ]|, )n(?:,? |,|T)y|n/n-y|n-nT4", "DMY MDY", LOOSE),
  shape("n-n[/.]4|n\\.n[-/]4|n/n\\.4", "DMY", { ...LOOSE, needs: (it) => it.startsWithDay }),
  shape("8", "YMD DMY MDY", { earliestYear: 1000 }),

  shape("n([-/])n\\1[2]", "DMY MDY"),
  shape("2([-/])n\\1n", "YMD"),
  shape("n\\.n\\.2", "DMY MDY", { needs: isNoVersion }),
  shape("2\\.n\\.n", "YMD", { needs: isNoVersion }),
  shape("n([ _])n\\1[2]", "DMY MDY", { needs: isHinted }),
  shape("2([ _])n\\1n", "YMD", { needs: isHinted }),
  // Elsewhere "10/13-17" is a range.
  shape("n/n[- ]2", "DMY", { needs: (it) => /^(da|sv|n[bno])$/.test(it.language) }),

  shape("[12][-/][4Y]|2[. ]4", "MY", LOOSE),
  shape("4[-/][12]|4 2|Y[./]?[12]", "YM", LOOSE),
  shape("1[. ]4", "MY", { ...LOOSE, needs: isNoAmount }),
  shape("4[. ][12]", "YM", { ...LOOSE, needs: isNoAmount }),

  shape("n/n", "DM MD"),
  shape("n-n", "DM MD", { needs: (it) => it.isPadded && isHinted(it) }),
  shape("n\\.n", "DM MD", { needs: isNoAmount }),
];

const namedShapes = (): Shape[] => [
  shape("n…M…y", "DMY"),
  shape("M…n…y", "MDY"),
  shape("n…MT4", "DMY", LOOSE),
  shape("M…nT4", "MDY", LOOSE),
  shape("y…M…n", "YMD"),
  shape("y~n~M|y([-/])n\\1M", "YDM"),

  // Two digits are a year only where they cannot be an hour or the end of a range.
  shape("n([-/_])M\\1[2]|n~M~2|n-M, 2", "DMY"),
  shape("M([-/_.])n\\1[2]|M~n\\.?(?:,| )~2", "MDY"),
  shape("2([-/_]?)M\\1n", "YMD", { needs: (it) => it.isOrdered }),
  shape("2~[ .]M~n", "YMD", { needs: (it) => it.isOrdered || it.isLocalByName }),
  shape("2~o~n~M", "YDM", { needs: (it) => it.isLocalByName }),

  shape("M…[4Y]", "MY"),
  shape("[4Y]…M", "YM"),
  shape("n…M", "DM"),
  shape("M…n", "MD"),
];

const allShapes = /* @__PURE__ */ memoize<void, Shape[]>(1, () => [
  ...numericShapes(),
  ...namedShapes(),
]);

/** The shapes that an outline fits. A column has few outlines. */
export const shapesOf = /* @__PURE__ */ memoize(512, (outline: string) =>
  allShapes().filter(({ pattern }) => pattern.test(outline)),
);

/** Drops the spaces around a separator, and the dot of an abbreviation before one. */
function tidy(gap: string, isAmongNumbers: boolean): string {
  if (gap.includes("T")) return /T.*-/.test(gap) ? "T-" : "T";
  const tight = gap.replace(/ +/g, " ").replace(/\.? ?([-/]) ?/, "$1");
  return isAmongNumbers ? tight.replace(/ ?\. ?/, ".") : tight;
}

export function outlineOf(pieces: readonly Piece[]): string {
  const codes = pieces.map(({ name, mark, digits }) =>
    name ? "M" : (mark ?? Math.min(digits.length, 9)),
  );
  const isAmongNumbers = !codes.includes("M");
  return codes
    .map((code, index) => (index ? tidy(pieces[index].gap, isAmongNumbers) : "") + code)
    .join("");
}
