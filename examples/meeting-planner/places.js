/** What people call the place of a zone, and the search for a zone by any such name. */

import { FixedOffsetZone } from "zonewise";
import { canonicalZone, countryOfZone, fromWindowsZone } from "zonewise/zones";
import { cityOf } from "./words.js";

/** Text without case, accents or punctuation, so that "São Paulo" finds "Sao_Paulo". */
export const fold = (text) =>
  text
    .normalize("NFD")
    .replace(/[\p{M}.'’]/gu, "")
    .replace(/[\s_/]+/g, " ")
    .trim()
    .toLowerCase();

/** Large cities that no zone is named after. */
const OTHER_CITIES = {
  "America/Chicago": ["Austin", "Dallas", "Houston"],
  "America/Los_Angeles": ["San Francisco", "San Diego", "Seattle"],
  "America/New_York": ["Atlanta", "Boston", "Miami", "Philadelphia", "Washington"],
  "America/Sao_Paulo": ["Brasilia", "Rio de Janeiro"],
  "America/Toronto": ["Montreal", "Ottawa"],
  "Africa/Johannesburg": ["Cape Town"],
  "Asia/Dubai": ["Abu Dhabi"],
  "Asia/Jerusalem": ["Tel Aviv"],
  "Asia/Kolkata": ["Bangalore", "Bengaluru", "Chennai", "Mumbai", "New Delhi"],
  "Asia/Shanghai": ["Beijing", "Guangzhou", "Shenzhen"],
  "Asia/Tokyo": ["Osaka"],
  "Australia/Sydney": ["Canberra"],
  "Europe/Berlin": ["Frankfurt", "Hamburg", "Munich"],
  "Europe/Madrid": ["Barcelona"],
  "Europe/Moscow": ["St Petersburg"],
  "Europe/Rome": ["Milan"],
  "Europe/Zurich": ["Geneva"],
};

/** For each country that has several zones, the ones that people most often mean, in order. */
const MAIN_CITIES = `New York, Chicago, Los Angeles, Denver, Toronto, Vancouver, Edmonton, Winnipeg,
  Halifax, Mexico City, Sao Paulo, Buenos Aires, Santiago, Guayaquil, Nuuk, Lisbon, Madrid, Berlin,
  Kyiv, Moscow, Nicosia, Hebron, Kinshasa, Almaty, Tashkent, Ulaanbaatar, Shanghai, Kuala Lumpur,
  Jakarta, Port Moresby, Sydney, Melbourne, Brisbane, Perth, Adelaide, Auckland, Tahiti, Tarawa,
  Majuro, Pohnpei`.split(/,\s+/);

/** Everyday names of countries that `Intl` does not have. */
const OTHER_COUNTRY_NAMES = {
  AE: ["UAE"],
  CZ: ["Czech Republic"],
  GB: ["Britain", "Great Britain", "England", "Scotland", "Wales"],
  NL: ["Holland"],
  TR: ["Turkey"],
  US: ["USA"],
};

const [LONG_NAMES, SHORT_NAMES] = ["long", "short"].map(
  (style) => new Intl.DisplayNames("en", { type: "region", style }),
);

/** The names of a zone's country, the usual one first. */
export function countryNamesOf(zone) {
  const code = countryOfZone(zone);
  if (!code) return [];
  return [LONG_NAMES.of(code), SHORT_NAMES.of(code), ...(OTHER_COUNTRY_NAMES[code] ?? [])];
}

export const cityNamesOf = (zone) => [cityOf(zone), ...(OTHER_CITIES[zone] ?? [])];

export const offsetText = ({ offset }) => FixedOffsetZone.instance(offset).name;

function byImportance(a, b) {
  const rank = ({ city }) => MAIN_CITIES.concat(city).indexOf(city);
  return rank(a) - rank(b);
}

function wordsOf({ name, longName }) {
  return ` ${fold([name, longName, ...cityNamesOf(name), ...countryNamesOf(name)].join(" "))}`;
}

/** The rows of `listZones` that fit a query, the likeliest first. Old names and Outlook's count too. */
export function search(rows, query) {
  const text = fold(query);
  if (!text) return rows;
  const asOffset = text.replace(/^(?:utc|gmt)? ?([+-])0?(\d.*?)(?::00)?$/, "utc$1$2");
  const named = canonicalZone(query) ?? fromWindowsZone(query);
  const asFormerName = (row) => row.name.replace(/[^/]*$/, query.trim().replaceAll(" ", "_"));
  const tests = [
    (row) => fold(row.city) === text,
    (row) => countryNamesOf(row.name).some((name) => fold(name) === text),
    (row) => fold(row.abbreviation) === text || fold(offsetText(row)) === asOffset,
    (row) => row.name === named || canonicalZone(asFormerName(row)) === row.name,
    (row) => fold(row.city).startsWith(`${text} `),
    // Windows knows "Eastern", which is likelier than Easter Island.
    (row) => row.name === fromWindowsZone(`${query.trim()} Standard Time`),
    (row) => fold(row.city).startsWith(text),
    (row) => wordsOf(row).includes(` ${text}`),
  ];
  return [...new Set(tests.flatMap((test) => rows.filter(test).sort(byImportance)))];
}
