/** The one table of the zone abbreviations that are read as a fixed offset. */

/** The kinds of text that have abbreviations. `"pattern"` is text that a `Pattern` reads. */
export type AbbreviationSource = "mail" | "sql" | "typed" | "pattern";

interface Group {
  readonly readIn: readonly AbbreviationSource[];
  /** Each abbreviation's offset, in hours. */
  readonly hours: Readonly<Record<string, number | undefined>>;
}

// prettier-ignore
const GROUPS: readonly Group[] = [
  // The zones of the United States that RFC 5322 lists.
  {
    readIn: ["mail", "sql", "typed", "pattern"],
    hours: { EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 },
  },
  // CST is also China's, so it is Chicago's only where a format says so.
  { readIn: ["mail", "sql"], hours: { CST: -6 } },
  // These have one usual meaning.
  {
    readIn: ["sql", "typed", "pattern"],
    hours: {
      HST: -10, AKST: -9, AKDT: -8, NST: -3.5, NDT: -2.5, BRT: -3,
      WET: 0, WEST: 1, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, MET: 1, MEST: 2, EET: 2, EEST: 3,
      WAT: 1, CAT: 2, SAST: 2, EAT: 3, PKT: 5, WIB: 7, HKT: 8, SGT: 8, JST: 9, KST: 9,
      AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
    },
  },
  // People use the rest for several zones or offsets, but programs mean one offset by each.
  { readIn: ["sql", "pattern"], hours: { AST: -4, ADT: -3, BST: 1, IDT: 3 } },
  {
    readIn: ["pattern"],
    hours: { SST: -11, HDT: -9, UCT: 0, Z: 0, MSK: 3, WITA: 8, WIT: 9, CHST: 10 },
  },
];

/** The offset in seconds that an abbreviation, in any letter case, has in one kind of text. */
export function offsetOfAbbreviation(
  abbreviation: string,
  source: AbbreviationSource,
): number | undefined {
  // No property of Object.prototype has a name in capitals.
  const key = abbreviation.toUpperCase();
  for (const { readIn, hours } of GROUPS) {
    const found = hours[key];
    if (found !== undefined) return readIn.includes(source) ? found * 3600 : undefined;
  }
  return undefined;
}
