import { memoize } from "../core/cache";
import { createFormatter } from "./date-time-format";
import { partOf } from "./parts";

export type ZoneNameStyle = NonNullable<Intl.DateTimeFormatOptions["timeZoneName"]>;

/** No zone's name starts with this. */
const OWN_ZONE_MARK = " ";

/**
 * Caches know a zone by its key. That is its name, or for the host's own zone the result of this
 * call. The host is never given its own zone by name, since it may lack one or not accept it.
 */
export const ownZoneKey = /* @__PURE__ */ memoize(8, (hostKey: string) => OWN_ZONE_MARK + hostKey);

/** The option `timeZone` for a zone's key. */
export function timeZoneOption(zoneKey: string): string | undefined {
  return zoneKey.startsWith(OWN_ZONE_MARK) ? undefined : zoneKey;
}

/** A new formatter that shows a zone's name. `Intl` never shows it alone, so a weekday is added. */
export function createNamer(
  zoneKey: string,
  style: ZoneNameStyle,
  tag: string | undefined,
): Intl.DateTimeFormat {
  const timeZone = timeZoneOption(zoneKey);
  return createFormatter(tag, { timeZone, timeZoneName: style, weekday: "narrow" });
}

/** The name that a formatter shows for its zone at an instant. */
export function nameAt(formatter: Intl.DateTimeFormat, epochMs: number): string | undefined {
  return partOf(formatter, epochMs, "timeZoneName");
}

/** Room for every zone in three locales. In the shared cache, one list would push out all else. */
const namerFor = /* @__PURE__ */ memoize(
  { capacity: 1536, entryBytes: 500 },
  (timeZone: string, tag: string) => createNamer(timeZone, "long", tag),
);

/** What a locale calls a zone at an instant, such as "Japan Standard Time". */
export function longZoneName(timeZone: string, epochMs: number, tag: string): string | undefined {
  return nameAt(namerFor(timeZone, tag), epochMs);
}

/** The zones that the host lists, some under old names. An older host lists none. */
export function hostZoneNames(): string[] {
  return Intl.supportedValuesOf?.("timeZone") ?? [];
}
