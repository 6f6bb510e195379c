import { memoize } from "../core/cache";
import { specifiedMinutes } from "./offset-text";
import type { Zone } from "./zone";

/**
 * Makes the zones that options and text name. The classes have one that gives `Zone` instances,
 * and the functions a lighter one, since no program sees their zones.
 */
export interface ZoneMaker {
  fixed(offsetMinutes: number): Zone;
  /** An IANA zone, which is invalid if the host lacks it. */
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
  const from: ZoneMaker["from"] = (input, defaultZone) =>
    (typeof input === "string" ? byName(input) : input == null ? null : fromValue(input)) ??
    defaultZone ??
    system;
  return { fixed, named, from };
}
