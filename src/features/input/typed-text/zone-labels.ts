import { usZoneOffsetSeconds } from "../../../engine/parse/rfc2822";

/** Abbreviations that stand for one offset, in hours. `CST`, `IST` and `BST` do not. */
const OFFSET_HOURS = new Map(
  Object.entries({
    ...{ HST: -10, AKST: -9, AKDT: -8, NST: -3.5, NDT: -2.5, BRT: -3 },
    ...{ WET: 0, WEST: 1, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3 },
    ...{ WAT: 1, CAT: 2, SAST: 2, EAT: 3, PKT: 5, WIB: 7, HKT: 8, SGT: 8, JST: 9, KST: 9 },
    ...{ AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
  }),
);

/** The offset in seconds that an abbreviation is commonly taken for, if there is just one. */
export function offsetOfAbbreviation(label: string): number | undefined {
  if (/^([EMP][SD]|CD)T$/i.test(label)) return usZoneOffsetSeconds(label);
  const hours = OFFSET_HOURS.get(label.toUpperCase());
  return hours === undefined ? undefined : hours * 3600;
}

export function isKnownAbbreviation(label: string): boolean {
  return offsetOfAbbreviation(label) !== undefined;
}

/** Whether words could name some zone, as `IST` and `Eastern Time` do. */
export function looksLikeZone(label: string): boolean {
  return isKnownAbbreviation(label) || /^[A-Z]{2,5}$|^[a-z]st$| [Tt]ime$/.test(label);
}

/** Regional English has the abbreviations that American English lacks, such as `BST` and `IST`. */
export const LABEL_LOCALES = ["en-US", "en-GB", "en-IN", "en-IE", "en-CA", "en-AU"];
