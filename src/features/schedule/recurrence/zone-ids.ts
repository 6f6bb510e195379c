/** The names that calendar programs give to zones in `TZID`. */

import { quote } from "../../../engine/core/errors";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../../engine/core/units";
import { hasEtcName } from "../../../engine/format/iso";
import { zoneInText } from "../../../engine/parse/resolve";
import { ZONE_CLASSES } from "../../../engine/zone/normalize";
import { UTC } from "../../../engine/zone/fixed-offset-zone";
import type { Zone } from "../../../engine/zone/zone";
import { offsetMsAt } from "../../../engine/zone/zoned-time";
import { directory, keyOf } from "../../zones/directory";
import { fromWindowsZone } from "../../zones/windows";
import { fail } from "./rule";

/** Abbreviations with several meanings, and the one that hosts give them. */
const AMBIGUOUS: Record<string, string | undefined> = {
  ACT: "Australia/Darwin",
  ART: "Africa/Cairo",
  AST: "America/Anchorage",
  BST: "Asia/Dhaka",
  CST: "America/Chicago",
  ECT: "Europe/Paris",
  IST: "Asia/Kolkata",
  NST: "Pacific/Auckland",
  SST: "Pacific/Guadalcanal",
};

/** Outlook's longest label has about half as many characters. */
const MAX_LABEL_LENGTH = 150;

function zoneNamed(name: string | null | undefined): Zone | undefined {
  if (!name || AMBIGUOUS[name.toUpperCase()]) return undefined;
  if (/^(tzone:\/\/Microsoft\/)?UTC$|^Coordinated Universal Time$/i.test(name)) return UTC;
  const zone = zoneInText(name.replace(/^GMT(?=[+-])/i, "UTC"), ZONE_CLASSES);
  return zone.isValid ? zone : undefined;
}

/** The zones that a place may mean: a city, or a part of North America. */
function zonesOfPlace(place: string): (Zone | undefined)[] {
  const part = /^(Eastern|Central|Mountain|Pacific|Atlantic) Time( \((US|Canada).*)?$/i.exec(place);
  if (part) return [zoneNamed(fromWindowsZone(`${part[1]} Standard Time`))];
  if (/^Coordinated/i.test(place)) return [zoneNamed(place)];
  const ending = "/" + keyOf(place).replace(/ /g, "_");
  return [...directory().byName]
    .filter(([name]) => name.endsWith(ending))
    .map(([, { names }]) => zoneNamed(names[0]));
}

/**
 * Reads a label such as `(UTC+01:00) Amsterdam, Berlin` as the first of its places that has the
 * offset in some season around `nearMs`. The offset alone would lose summer time.
 */
function zoneLabelled(label: string, nearMs: number): Zone | undefined {
  if (label.length > MAX_LABEL_LENGTH) return undefined;
  if (/^\w+ Time \(US/i.test(label)) return zonesOfPlace(label)[0];
  const match = /^\((?:UTC|GMT)(?:([+-])(\d\d)[:.](\d\d))?\)(.+)/i.exec(label);
  if (!match) return undefined;
  const [, sign, hours = 0, minutes = 0, places] = match;
  const offsetMs = (sign === "-" ? -1 : 1) * (+hours * HOUR_MS + +minutes * MINUTE_MS);
  const seasons = [-122, 0, 122].map((days) => nearMs + days * DAY_MS);
  for (const place of places.split(/[,:/]/)) {
    for (const zone of zonesOfPlace(place.trim())) {
      if (zone && seasons.some((ms) => offsetMsAt(zone, ms) === offsetMs)) return zone;
    }
  }
  return undefined;
}

/** The zone of a `TZID` at about `nearMs`. Its `VTIMEZONE` may have given a `location`. */
export function readZoneId(id: string, location: string | undefined, nearMs: number): Zone {
  // A leading slash marks a publisher's prefix, as in /mozilla.org/20050126_1/Europe/Berlin.
  const afterPrefix = (segments: number): Zone | undefined =>
    id[0] === "/" ? zoneNamed(id.split("/").slice(-segments).join("/")) : undefined;
  const zone =
    zoneNamed(id) ??
    zoneNamed(fromWindowsZone(id)) ??
    zoneNamed(location) ??
    afterPrefix(3) ??
    afterPrefix(2) ??
    afterPrefix(1) ??
    zoneLabelled(id, nearMs);
  if (zone) return zone;
  const cause = AMBIGUOUS[id.toUpperCase()]
    ? "stands for several zones"
    : "is no IANA or Windows zone that this host knows";
  return fail(`TZID ${quote(id)} ${cause}; replace it with an IANA name`, "unsupported zone");
}

export function writeZoneId(zone: Zone): string {
  const hasOwnName = zone.type !== "fixed" || !hasEtcName(offsetMsAt(zone, 0));
  const name = hasOwnName ? zone.name : zone.ianaName;
  return /[:;,]/.test(name) ? `"${name}"` : (AMBIGUOUS[name.toUpperCase()] ?? name);
}
