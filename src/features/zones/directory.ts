import { memoize } from "../../engine/core/cache";
import { hostZoneNames } from "../../engine/intl/zone-names";
import { CLDR_TABLE } from "./cldr-table";

/** What is known about a zone apart from its rules. */
export interface ZoneEntry {
  /** Today's name, and then the others. */
  readonly names: string[];
  readonly windowsName?: string;
  /** The region in which the Windows name means this zone and not its default. */
  readonly region?: string | undefined;
}

interface Directory {
  readonly byName: Map<string, ZoneEntry>;
  /** The default zone comes first. */
  readonly byWindowsName: Map<string, ZoneEntry[]>;
}

/** A name as the directory files it. What is not text matches nothing. */
export function keyOf(name: unknown): string {
  // Only ASCII is folded: toLowerCase would turn the Kelvin sign into a "k".
  return typeof name === "string" && !name.includes("\u212a") ? name.trim().toLowerCase() : "";
}

/** CLDR's table, unpacked on first use, and any newer zones that the host has. */
export const directory = /* @__PURE__ */ memoize<void, Directory>(1, () => {
  const byName = new Map<string, ZoneEntry>();
  const byWindowsName = new Map<string, ZoneEntry[]>();
  let folder = "";
  const expand = (name: string): string => {
    const path = name.includes("/") ? name.replace(/^\//, "") : folder + name;
    folder = path.slice(0, path.lastIndexOf("/") + 1);
    return path;
  };

  for (const line of CLDR_TABLE.split("\n")) {
    const [heading, ...zones] = line.split(",");
    const windowsName = heading.replace("*", " Standard Time");
    const entries = zones.map((zone) => {
      const [names, region] = zone.split(":").reverse();
      const entry = { names: names.split("=").map(expand), windowsName, region };
      for (const name of entry.names) byName.set(keyOf(name), entry);
      return entry;
    });
    if (windowsName) byWindowsName.set(keyOf(windowsName), entries);
  }
  for (const name of hostZoneNames()) {
    if (!byName.has(keyOf(name))) byName.set(keyOf(name), { names: [name] });
  }
  return { byName, byWindowsName };
});

/**
 * The name that a zone has today, in its proper case, or `null` if the name is unknown. Zones of
 * different countries stay apart, even where the zone database links them.
 *
 * @example
 * ```ts
 * canonicalZone("Asia/Calcutta"); // => "Asia/Kolkata"
 * canonicalZone("us/eastern"); // => "America/New_York"
 * canonicalZone("Europe/Oslo"); // => "Europe/Oslo"
 * ```
 */
export function canonicalZone(name: string): string | null {
  return directory().byName.get(keyOf(name))?.names[0] ?? null;
}
