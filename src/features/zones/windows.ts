import { refuse } from "../../engine/core/errors";
import { directory, keyOf } from "./directory";

/** Options for `fromWindowsZone`. */
export interface WindowsZoneOptions {
  /** A country's two letters, such as `"CH"`. One that has no zone of its own gets the default. */
  region?: string | undefined;
}

/**
 * The IANA zone for a name from Windows, Outlook or .NET, in any letter case, or `null` if the name
 * is unknown.
 *
 * @example
 * ```ts
 * fromWindowsZone("W. Europe Standard Time"); // => "Europe/Berlin"
 * fromWindowsZone("W. Europe Standard Time", { region: "CH" }); // => "Europe/Zurich"
 * ```
 */
export function fromWindowsZone(name: string, { region }: WindowsZoneOptions = {}): string | null {
  if (region != null && !/^([a-z]{2}|\d{3})$/.test(keyOf(region))) {
    refuse('a region such as "CH"', region);
  }
  const zones = directory().byWindowsName.get(keyOf(name));
  if (!zones) return null;
  return (zones.find((zone) => keyOf(zone.region) === keyOf(region)) ?? zones[0]).names[0];
}

/**
 * What Windows, Outlook and .NET call an IANA zone, given by any of its names, or `null` if they
 * have no name for it.
 *
 * @example
 * ```ts
 * toWindowsZone("Europe/Kyiv"); // => "FLE Standard Time"
 * ```
 */
export function toWindowsZone(name: string): string | null {
  return directory().byName.get(keyOf(name))?.windowsName || null;
}
