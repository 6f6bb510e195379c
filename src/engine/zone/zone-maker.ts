import { memoize } from "../core/cache";
import { specifiedMinutes } from "./offset-text";
import type { Zone } from "./zone";

/**
 * Makes a zone from its name in an option or in text. The maker for the classes gives `Zone`
 * instances. The maker for the functions gives plain objects, because no program sees their zones.
 */
export interface ZoneMaker {
  fixed(offsetMinutes: number): Zone;
  /** An IANA zone, which is invalid if the name is unknown. */
  named(name: unknown): Zone;
  /** Turns a name, an offset in minutes or a zone into a zone. */
  from(input: unknown, defaultZone: Zone | undefined): Zone;
}

/* @__NO_SIDE_EFFECTS__ */
export function zoneMaker(
  system: Zone,
  fixed: ZoneMaker["fixed"],
  named: ZoneMaker["named"],
): ZoneMaker {
  // The name "default" gives null, because the default zone differs from call to call.
  const byName = memoize(2048, (name: string): Zone | null => {
    if (/^default$/i.test(name)) return null;
    if (/^(local|system)$/i.test(name)) return system;
    const minutes = /^gmt$/i.test(name) ? 0 : specifiedMinutes(name);
    return minutes === null ? named(name) : fixed(minutes);
  });
  const fromValue = (input: unknown): Zone => {
    if (typeof input === "number") return fixed(input);
    // Zones from Luxon itself, or from another copy of this library, are not instances of ours.
    return typeof (input as Zone).offset === "function" ? (input as Zone) : named(input);
  };
  const from: ZoneMaker["from"] = (input, defaultZone) => {
    if (typeof input === "string") return byName(input) ?? defaultZone ?? system;
    return input == null ? (defaultZone ?? system) : fromValue(input);
  };
  return { fixed, named, from };
}
