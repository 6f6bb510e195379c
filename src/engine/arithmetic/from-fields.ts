import {
  BY_MONTH,
  BY_WEEK,
  dateSystemOf,
  settleQuarter,
  type FieldName,
  type Fields,
} from "../calendar/fields";
import { clampDay, dayOf, monthOf, toEpochDay, yearOf } from "../calendar/gregorian";
import { toCheckedWallMs, toWallMs } from "../calendar/wall-clock";
import { weekdayOf, weeksInWeekYear, type WeekRule } from "../calendar/week";
import type { Invalid } from "../core/invalid";
import type { Defaults } from "../locale/defaults";
import { resolveWallTime, type Disambiguation } from "../zone/wall-time";
import type { Zone } from "../zone/zone";
import {
  dateOf,
  fillFields,
  hourOf,
  millisecondOf,
  minuteOf,
  secondOf,
  unsupportedZone,
  zonedTime,
  type ZonedTime,
} from "../zone/zoned-time";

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
  settleQuarter(fields);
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

/**
 * Replaces some fields of a time. Values out of range count on into the next larger field. A day or
 * week that was not given stays within its month or year.
 */
export function withFields(
  time: ZonedTime,
  fields: Fields,
  rule: WeekRule,
  disambiguation?: Disambiguation,
): ZonedTime | Invalid {
  if (fields.quarter !== undefined) settleQuarter(fields, (monthOf(dateOf(time)) - 1) % 3);
  const system = dateSystemOf(fields);
  const keepsDay = system === BY_MONTH && fields.day === undefined;
  const keepsWeek = system === BY_WEEK && fields.weekNumber === undefined;
  const subMsNanos = fields.millisecond === undefined ? time.subMsNanos : 0;

  fillWholeFields(fields, system, time, rule);
  const { year, month, weekday } = fields as Required<Fields>;
  if (keepsWeek)
    fields.weekNumber = Math.min(
      fields.weekNumber as number,
      weeksInWeekYear(fields.weekYear as number, rule),
    );
  if (keepsDay) fields.day = clampDay(year, month, fields.day as number);
  if (keepsDay && weekday) {
    const kept = fields.day as number;
    const moved = kept + weekday - weekdayOf(toEpochDay(year, month, kept), rule);
    fields.day = moved + (moved < 1 ? 7 : moved > clampDay(year, month, moved) ? -7 : 0);
  }
  // Beside a day that was given, a weekday can only be checked.
  const isChecked = weekday && !keepsDay && system !== BY_WEEK;
  const wallMs = (isChecked ? toCheckedWallMs : toWallMs)(fields, system, rule);
  if (typeof wallMs !== "number") return wallMs;
  return resolveWallTime(wallMs, time.wallZone, subMsNanos, disambiguation, time.offsetMs);
}

/** Cuts fractions from the fields, and takes those that are missing from a time. */
function fillWholeFields(
  fields: Fields,
  system: readonly FieldName[],
  time: ZonedTime,
  rule: WeekRule,
): void {
  // Stores to named properties are several times faster than stores under a computed key.
  const { trunc } = Math;
  if (system === BY_MONTH) {
    const date = dateOf(time);
    fields.year = trunc(fields.year ?? yearOf(date));
    fields.month = trunc(fields.month ?? monthOf(date));
    fields.day = trunc(fields.day ?? dayOf(date));
    fields.hour = trunc(fields.hour ?? hourOf(time));
    fields.minute = trunc(fields.minute ?? minuteOf(time));
    fields.second = trunc(fields.second ?? secondOf(time));
    fields.millisecond = trunc(fields.millisecond ?? millisecondOf(time));
  } else {
    fillFields(fields, system, time, rule);
    for (const name of system) fields[name] = trunc(fields[name] as number);
  }
}
