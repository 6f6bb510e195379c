/** The long names of zones, such as "Japan Standard Time" and "heure d’été d’Europe centrale". */

import { memoize } from "../../../engine/core/cache";
import { hostZoneNames, longZoneName } from "../../../engine/intl/zone-names";
import type { Locale } from "../../../engine/locale/locale";
import { clean } from "./clean";

/** Lower case, with one kind of apostrophe. */
const keyOf = (name: string): string => name.replace(/İ/g, "i").toLowerCase().replace(/’/g, "'");

/** What a locale calls a zone at an instant, and in English also without the season. */
function keysAt(zone: string, epochMs: number, tag: string): string[] {
  const key = keyOf(clean(longZoneName(zone, epochMs, tag) ?? ""));
  // A zone that has no name is called by its offset.
  if (!key || /[+-] ?\d/.test(key)) return [];
  return [key, key.replace(/ (?:standard|summer|daylight) time$/, " time")];
}

/** Many zones changed their names between these years, so both are sampled, in both seasons. */
const SAMPLE_YEARS = [2008, 2025];

const zonesByName = /* @__PURE__ */ memoize({ capacity: 32, entryBytes: 65_000 }, (tag: string) => {
  const zones = new Map<string, Set<string>>();
  const samples = SAMPLE_YEARS.flatMap((year) => [Date.UTC(year, 0, 15), Date.UTC(year, 6, 15)]);
  for (const zone of ["UTC", ...hostZoneNames()]) {
    for (const key of samples.flatMap((epochMs) => keysAt(zone, epochMs, tag))) {
      zones.set(key, (zones.get(key) ?? new Set<string>()).add(zone));
    }
  }
  return zones;
});

const tagsOf = (locale: Locale | undefined): string[] => [
  ...new Set([locale?.locale ?? "en-US", "en-US"]),
];

/** Takes the longest name of a zone, in the locale or in English, out of cleaned text. */
export function cutLongZoneName(
  text: string,
  locale: Locale | undefined,
): { name: string; rest: string } | undefined {
  const lowered = keyOf(text);
  for (const tag of tagsOf(locale)) {
    const keys = [...zonesByName(tag).keys()].filter((key) => lowered.includes(key));
    if (!keys.length) continue;
    const [longest] = keys.sort((a, b) => b.length - a.length);
    const start = lowered.indexOf(longest);
    const end = start + longest.length;
    return {
      name: text.slice(start, end),
      rest: clean(`${text.slice(0, start)} ${text.slice(end)}`),
    };
  }
}

/** The zones that have had a name. */
export function zonesCalled(name: string, locale: Locale | undefined): string[] {
  return tagsOf(locale).flatMap((tag) => [...(zonesByName(tag).get(keyOf(name)) ?? [])]);
}

export function isCalled(
  name: string,
  zone: string,
  epochMs: number,
  locale: Locale | undefined,
): boolean {
  return tagsOf(locale).some((tag) => keysAt(zone, epochMs, tag).includes(keyOf(name)));
}
