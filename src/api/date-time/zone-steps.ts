/** The steps behind the methods of `DateTime` that ask or change its zone. */

import { findTransition } from "../../engine/zone/transitions";
import { resolveWallTime } from "../../engine/zone/wall-time";
import type { Zone } from "../../engine/zone/zone";
import { checkedTime, unsupportedZone, wallMsOf } from "../../engine/zone/zoned-time";
import { build, derive, type AnyValue, type ValueClass } from "../calendar-value";
import { scopeOf } from "../value";
import type { ZoneOptions } from "./options";

export function moveToZone<T extends AnyValue>(value: T, zone: Zone, options?: ZoneOptions): T {
  if (zone.equals(value.wallZone)) return value;
  const Class = value.constructor as ValueClass<T>;
  if (!zone.isValid) return build(Class, unsupportedZone(zone), value.config, scopeOf(value).zone);
  if (value.invalid) return build(Class, value.invalid, value.config, zone);
  return derive(
    value,
    options?.keepLocalTime || options?.keepCalendarTime
      ? resolveWallTime(
          wallMsOf(value),
          zone,
          value.subMsNanos,
          options.disambiguation,
          value.offsetMs,
        )
      : checkedTime(value.epochMs, zone, value.subMsNanos),
  );
}

export function transitionFrom<T extends AnyValue>(value: T, direction: 1 | -1): T | null {
  const epochMs = value.invalid ? null : findTransition(value, direction);
  return epochMs === null ? null : derive(value, checkedTime(epochMs, value.wallZone));
}

export function offsetName(
  { wallZone, epochMs, config }: AnyValue,
  format: "short" | "long",
): string {
  return wallZone.offsetName(epochMs, { format, locale: config.locale }) as string;
}
