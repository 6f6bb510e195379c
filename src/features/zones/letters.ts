/**
 * The zone database's letters for CLDR's English names, without "Standard" and "Time". Those for
 * summer time follow. A name that CLDR has changed is here in both forms.
 */
const LETTERS: Record<string, string | undefined> = {
  Alaska: "AKST AKDT",
  "American Samoa": "SST",
  Atlantic: "AST ADT",
  "Australian Central": "ACST ACDT",
  "Australian Eastern": "AEST AEDT",
  "Australian Western": "AWST AWDT",
  British: "GMT BST",
  Central: "CST CDT",
  "Central Africa": "CAT",
  "Central European": "CET CEST",
  "Central Indonesia": "WITA",
  Chamorro: "ChST",
  China: "CST CDT",
  Cuba: "CST CDT",
  "East Africa": "EAT",
  Eastern: "EST EDT",
  "Eastern European": "EET EEST",
  "Eastern Indonesia": "WIT",
  "Greenwich Mean": "GMT",
  Hawaii: "HST",
  "Hawaii-Aleutian": "HST HDT",
  "Hong Kong": "HKT HKST",
  India: "IST",
  Irish: "IST",
  Israel: "IST IDT",
  Japan: "JST",
  Korean: "KST KDT",
  "Mexican Pacific": "MST MDT",
  Moscow: "MSK MSD",
  Mountain: "MST MDT",
  "New Zealand": "NZST NZDT",
  Newfoundland: "NST NDT",
  "Northwest Mexico": "PST PDT",
  Pacific: "PST PDT",
  Pakistan: "PKT PKST",
  Philippine: "PST",
  Samoa: "SST",
  "South Africa": "SAST",
  Taipei: "CST CDT",
  Taiwan: "CST CDT",
  "West Africa": "WAT",
  "Western European": "WET WEST",
  "Western Indonesia": "WIB",
  Yukon: "MST",
};

/** Zones that CLDR names after a neighbour, or once did, and the database leaves without letters. */
const UNLETTERED =
  /apia|astrakhan|casablanca|casey|colombo|dili|el_aaiun|minsk|samara|saratov|thim|troll|ulyanovsk/i;

/** Some versions of CLDR give these no name for one season or the other. */
const BRITISH = /^gb|belfast|guernsey|jersey|london|of_man/i;
const IRISH = /^eire|dublin/i;

/**
 * Older versions of CLDR give these no name, or one that they have lost. Each has kept its standard
 * offset, in hours, and its letters since 2020.
 */
const NAMED_LATE: [zones: RegExp, hours: number, letters: string][] = [
  [/^hst$/i, -10, "HST"],
  [/^mst$/i, -7, "MST"],
  [/^est$|montreal/i, -5, "EST EDT"],
  [/^wet$/i, 0, "WET WEST"],
  [/^[cm]et$/i, 1, "CET CEST"],
  [/^eet$|famagusta/i, 2, "EET EEST"],
  [/kirov|volgograd/i, 3, "MSK"],
];

/**
 * Parts of Canada stayed on summer time on 1 November 2026. From this hour in UTC the database calls
 * it the standard time of the zone to the east, where CLDR may still say "Daylight".
 */
const KEPT_SUMMER_TIME: [zones: RegExp, hour: number, letters: string][] = [
  [/vancouver|canada\/pacific/i, 9, "MST"],
  [/edmonton|inuvik|yellowknife|canada\/mountain/i, 8, "CST"],
  [/winnipeg|rainy|canada\/central/i, 7, "EST"],
];

/** The letters for a zone that the host names by its offset alone, such as `"GMT+01:00"`. */
function lettersByOffset(zoneName: string, hours: number): string {
  if (BRITISH.test(zoneName)) return hours ? "BST" : "GMT";
  if (IRISH.test(zoneName)) return hours ? "IST" : "GMT";
  const [, standard, hoursBehind, summer = ""] =
    /^(.ST)(\d)(.DT)$/.exec(zoneName.toUpperCase()) ?? [];
  return hours === -hoursBehind ? standard : summer;
}

/** The letters for a zone with this offset and English name at an instant, or `""` if it has none. */
export function lettersFor(
  zoneName: string,
  epochMs: number,
  hours: number,
  longName: string,
): string {
  if (/gmt[+-]?0?$|greenwich/i.test(zoneName)) return "GMT";
  if (longName === "Coordinated Universal Time") return "UTC";
  // CLDR does not record what zones were called before 1970.
  if (epochMs < 0 || UNLETTERED.test(zoneName)) return "";
  const late = epochMs >= Date.UTC(2020, 0) && NAMED_LATE.find(([zones]) => zones.test(zoneName));
  if (late) return late[2].split(" ")[hours - late[1]] ?? "";
  if (longName.startsWith("GMT")) return lettersByOffset(zoneName, hours);

  const [, place, isSummer] = /^(.*?)(?: Standard|( Daylight| Summer))? Time$/.exec(longName) ?? [];
  const [standard = "", summer = ""] = LETTERS[place]?.split(" ") ?? [];
  if (!isSummer) return standard;
  // Newfoundland tried two hours of summer time.
  if (summer === "NDT" && new Date(epochMs).getUTCFullYear() === 1988) return "NDDT";
  const kept = KEPT_SUMMER_TIME.find(
    ([zones, hour]) => epochMs >= Date.UTC(2026, 10, 1, hour) && zones.test(zoneName),
  );
  return kept?.[2] ?? summer;
}
