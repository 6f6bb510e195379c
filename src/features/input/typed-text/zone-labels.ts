import { memoize } from "../../../engine/core/cache";
import { offsetOfAbbreviation } from "../../../engine/parse/abbreviations";

/**
 * What Java and others write where the zone database has only a number, by offset in hours. Many
 * have several meanings, so these never give an offset. They only confirm the zone in use.
 */
// prettier-ignore
const INFORMAL: Record<string, string | undefined> = {
  "-11": "NUT", "-10": "CKT HAST TAHT", "-9.5": "MART", "-9": "GAMT HADT", "-6": "EAST GALT",
  "-5": "ACT COT EASST ECT PET", "-4.5": "VET", "-4": "AMT BOT CLT GYT PYT VET",
  "-3": "AMST ART CLST CLT FKT GFT PMST PYST PYT ROTT SRT UYT WGT",
  "-2": "BRST FNT GST PMDT UYST WGST WGT", "-1": "AZOT CVT EGT WGST", 0: "AZOST EGST",
  3: "AST MSK SYOT TRT", 3.5: "IRST", 4: "AMT AZT GET GST MUT RET SAMT SCT", 4.5: "AFT IRDT",
  5: "ALMT AQTT AZST MAWT MVT ORAT QOST QYZT TFT TJT TMT UZT VOST YEKT", 5.5: "IST", 5.75: "NPT",
  6: "ALMT BDT BTT IOT KGT NOVT OMST QOST QYZT XJT", 6.5: "CCT MMT",
  7: "CXT DAVT HOVT ICT KRAT NOVT VOST", 8: "BNT CHOT HOVST IRKT MYT PHT ULAT", 8.75: "ACWST",
  9: "CHOST PWT TLT ULAST YAKT", 10: "CHUT DDUT MAGT PGT SAKT VLAT", 10.5: "LHST",
  11: "KOST LHDT MAGT NCT NFT PONT SAKT SBT SRET VUT",
  12: "ANAT FJT GILT MHT NFST NRT PETT TVT WAKT WFT", 12.75: "CHAST", 13: "FJST PHOT TKT TOT WSST",
  13.75: "CHADT", 14: "LINT WSDT",
};

export function isInformalAbbreviation(label: string, offsetHours: number): boolean {
  return !!INFORMAL[offsetHours]?.split(" ").includes(label.toUpperCase());
}

const US_ZONES = { E: "New_York", C: "Chicago", M: "Denver", P: "Los_Angeles" };

/** The zone of `ET`, `Eastern` or `Eastern Time`, which name no season, and the like. */
export function usZoneCalled(label: string): string | undefined {
  if (!/^(?:[ECMP]T|(?:eastern|central|mountain|pacific)(?: time)?)$/i.test(label))
    return undefined;
  return "America/" + US_ZONES[label[0].toUpperCase() as keyof typeof US_ZONES];
}

const informalLabels = /* @__PURE__ */ memoize<void, Set<string>>(
  1,
  () => new Set(Object.values(INFORMAL).join(" ").split(" ")),
);

/** Whether a word after a time is a zone, though some language has it as a name: `PET`, `MART`. */
export function isKnownAbbreviation(label: string): boolean {
  return (
    offsetOfAbbreviation(label, "typed") !== undefined ||
    /^[ECMP]T$/.test(label) ||
    informalLabels().has(label)
  );
}

/** Whether a label is an abbreviation or a US zone, which need no search among the long names. */
export function isShortLabel(label: string): boolean {
  return (
    isKnownAbbreviation(label) ||
    !!usZoneCalled(label) ||
    /^[A-Z]{2,5}$|^[a-z]st$|^ChST$/.test(label)
  );
}

/** Whether words could name some zone, as `IST` and `Eastern Time` do. */
export function looksLikeZone(label: string): boolean {
  return isShortLabel(label) || / [Tt]ime$/.test(label);
}

/** The offsets that zones have had since 1980 that are not whole hours. */
const ODD_OFFSET_HOURS = [
  -9.5, -8.5, -4.5, -3.5, -2.5, -1.5, 3.5, 4.5, 5.5, 5.75, 6.5, 7.5, 8.5, 8.75, 9.5, 9.75, 10.5,
  11.5, 12.75, 13.75,
];

/** Whether some zone can have had an offset in a year. Old local times reached almost 16 hours. */
export function hasExisted(offsetSeconds: number, year = Infinity): boolean {
  const hours = offsetSeconds / 3600;
  if (year < 1868) return Math.abs(hours) < 16;
  return (
    hours >= -12 &&
    hours <= 14 &&
    (year < 1980 || hours % 1 === 0 || ODD_OFFSET_HOURS.includes(hours))
  );
}
