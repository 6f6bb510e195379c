import { memoize } from "../core/cache";
import { quote } from "../core/errors";
import { Invalid } from "../core/invalid";
import { FixedOffsetZone, UTC } from "./fixed-offset-zone";
import { IANAZone } from "./iana-zone";
import { InvalidZone } from "./invalid-zone";
import { SYSTEM_ZONE } from "./system-zone";
import type { Zone } from "./zone";

/** The zone that a name stands for, or `null` for `"default"`. */
const zoneNamed = memoize(2048, (name: string): Zone | null => {
  const keyword = name.toLowerCase();
  if (keyword === "default") return null;
  if (keyword === "local" || keyword === "system") return SYSTEM_ZONE;
  if (keyword === "utc" || keyword === "gmt") return UTC;
  return FixedOffsetZone.parseSpecifier(name) ?? IANAZone.create(name);
});

/** Turns a name, an offset in minutes or a zone into a zone. */
export function normalizeZone(input: unknown, defaultZone: Zone): Zone {
  if (typeof input === "string") return zoneNamed(input) ?? defaultZone;
  if (input == null) return defaultZone;
  if (typeof input === "number") return FixedOffsetZone.instance(input);
  // Zones from Luxon itself, or from another copy of this library, are not instances of ours.
  return typeof (input as Zone).offset === "function" ? (input as Zone) : new InvalidZone(input);
}

export function unsupportedZone(zone: Zone): Invalid {
  return new Invalid("unsupported zone", `this host knows no zone ${quote(zone.name)}`);
}
