/** What a locale calls a zone at an instant, such as `EDT` or `heure normale d’Europe centrale`. */

import { memoize } from "../core/cache";
import { MAX_EPOCH_MS } from "../core/limits";
import { MINUTE_MS } from "../core/units";
import { hostZoneKey } from "../intl/host";
import { offsetFromSample, SAMPLE_MS } from "../intl/localized-offset";
import { createNamer, nameAt, ownZoneKey, type ZoneNameStyle } from "../intl/zone-names";
import { hostAgrees } from "./host-agreement";
import { namePeriodKey } from "./name-periods";
import { etcZoneName, formatExactOffset, hasEtcName } from "./offset-text";
import type { Zone, ZoneOffsetOptions } from "./zone";
import { offsetMsAt } from "./zoned-time";

/** One way to name zones: a style in a locale. */
export interface Naming {
  readonly style: ZoneNameStyle;
  readonly tag: string | undefined;
  /** Whether the style has names such as "Pacific Time", which do not tell summer from winter. */
  readonly isGeneric: boolean;
}

export const namingOf = /* @__PURE__ */ memoize(
  2048,
  (style: ZoneNameStyle, tag: string | undefined): Naming => ({
    style,
    tag,
    isGeneric: style === "shortGeneric" || style === "longGeneric",
  }),
);

const openNamer = (zoneKey: string, { style, tag }: Naming): Intl.DateTimeFormat =>
  createNamer(zoneKey, style, tag);

/** Each is needed only until its few names are known, so few are kept. */
const recentNamer = /* @__PURE__ */ memoize(1024, openNamer);

/** Each is needed for every call. There is room for all zones in twenty locales. */
const genericNamer = /* @__PURE__ */ memoize(10_000, openNamer);

/** The names in one period, by offset. There is room for all zones in a hundred locales. */
const namesInPeriod = /* @__PURE__ */ memoize<string, Map<number, string | null>, Naming>(
  32_768,
  () => new Map(),
);

/** What the host calls UTC. */
export const utcNameIn = /* @__PURE__ */ memoize(
  2048,
  (naming: Naming): string => nameAt(openNamer("UTC", naming), SAMPLE_MS) ?? "UTC",
);

/** An offset as the locale writes it in place of a name, such as `GMT-7`. */
export const localizedOffset = /* @__PURE__ */ memoize(
  8192,
  (offsetMs: number, naming: Naming): string => {
    const isLong = !!naming.style?.startsWith("long");
    // The Etc zones have no names, so the host writes their offsets. Only UTC has a name.
    const text =
      offsetMs !== 0 && hasEtcName(offsetMs)
        ? nameAt(openNamer(etcZoneName(offsetMs / MINUTE_MS), naming), SAMPLE_MS)
        : offsetFromSample(offsetMs, isLong, naming.tag);
    return text ?? "GMT" + formatExactOffset(offsetMs / MINUTE_MS, isLong ? "short" : "narrow");
  },
);

/** The key under which the host's formatters for an IANA zone or the system zone are cached. */
export function zoneKeyOf(zone: Zone): string {
  return zone.type === "system" ? ownZoneKey(hostZoneKey()) : zone.name;
}

/**
 * The name of an IANA zone or of the system zone, at an instant where it has this offset. If the host
 * has another offset there, its name would be wrong, and the localized offset stands in.
 */
export function zoneNameAt(
  zone: Zone,
  epochMs: number,
  offsetMs: number,
  naming: Naming,
): string | null {
  if (!hostAgrees(zone, epochMs, offsetMs)) return localizedOffset(offsetMs, naming);
  const zoneKey = zoneKeyOf(zone);
  // A generic name also depends on the offsets of other zones, so it can change for a few hours.
  if (naming.isGeneric) return nameAt(genericNamer(zoneKey, naming), epochMs) ?? null;

  const names = namesInPeriod(namePeriodKey(zoneKey, epochMs), naming);
  let name = names.get(offsetMs);
  if (name === undefined) {
    name = nameAt(recentNamer(zoneKey, naming), epochMs) ?? null;
    names.set(offsetMs, name);
  }
  return name;
}

/** `Zone#offsetName` for an IANA zone or the system zone. */
export function offsetNameOf(
  zone: Zone,
  epochMs: number,
  { format, locale }: ZoneOffsetOptions,
): string | null {
  const offsetMs = Math.abs(epochMs) <= MAX_EPOCH_MS ? offsetMsAt(zone, epochMs) : NaN;
  if (Number.isNaN(offsetMs)) return null;
  return zoneNameAt(zone, epochMs, offsetMs, namingOf(format, locale));
}
