import { BY_MONTH, BY_WEEK, dateSystemOf, type Fields } from "../calendar/fields";
import { clampDay } from "../calendar/gregorian";
import { toCheckedWallMs, toWallMs } from "../calendar/wall-clock";
import type { WeekRule } from "../calendar/week";
import type { Invalid } from "../core/invalid";
import type { Defaults } from "../locale/defaults";
import { unsupportedZone } from "../zone/normalize";
import { resolveWallTime, type Disambiguation } from "../zone/wall-time";
import type { Zone } from "../zone/zone";
import { fillFields, zonedTime, type ZonedTime } from "../zone/zoned-time";

/**
 * The time that fields name in a zone. Fields above the largest one given are taken from the
 * present, and those below it are at their lowest.
 */
export function timeFromFields(
  fields: Fields,
  zone: Zone,
  rule: WeekRule,
  defaults: Defaults,
  disambiguation?: Disambiguation,
  subMsNanos?: number,
  preferredOffsetMs?: number,
): ZonedTime | Invalid {
  if (!zone.isValid) return unsupportedZone(zone);
  const system = dateSystemOf(fields);
  if (fields.year === undefined && fields.weekYear === undefined) {
    const now = zonedTime(+defaults.now(), zone);
    const largest = system.findIndex((name) => fields[name] !== undefined);
    // An hour taken from the present means that hour, and not its twin across a fold.
    if (largest < 0 || largest > system.indexOf("hour")) preferredOffsetMs ??= now.offsetMs;
    fillFields(fields, largest < 0 ? system : system.slice(0, largest), now, rule);
  }
  const wallMs = toCheckedWallMs(fields, system, rule);
  if (typeof wallMs !== "number") return wallMs;
  return resolveWallTime(wallMs, zone, subMsNanos, disambiguation, preferredOffsetMs);
}

/** Replaces some fields of a time. Values out of range count on into the next larger field. */
export function withFields(
  time: ZonedTime,
  fields: Fields,
  rule: WeekRule,
  disambiguation?: Disambiguation,
): ZonedTime | Invalid {
  const namedSystem = dateSystemOf(fields);
  const system = fields.weekday === undefined ? namedSystem : BY_WEEK;
  const keepsDay = system === BY_MONTH && fields.day === undefined;
  const subMsNanos = fields.millisecond === undefined ? time.subMsNanos : 0;

  fillFields(fields, system, time, rule);
  for (const name of system) fields[name] = Math.trunc(fields[name] as number);
  const { year = 0, month = 1, day = 1 } = fields;
  if (keepsDay) fields.day = clampDay(year, month, day);
  const wallMs = toWallMs(fields, system, rule);
  return resolveWallTime(wallMs, time.timeZone, subMsNanos, disambiguation, time.offsetMs);
}
