/** Recognizes other libraries' values by their marks, without depending on those libraries. */

import { DateTime } from "../../api/date-time/date-time";
import { Invalid } from "../../engine/core/invalid";
import { zoneInText } from "../../engine/parse/resolve";
import { ZONE_CLASSES } from "../../engine/zone/normalize";
import type { Zone } from "../../engine/zone/zone";

/** An instant, with its zone if it has one. */
export interface Instant {
  epochMs: number;
  subMsNanos?: number;
  zone?: Zone | string | number | undefined;
}

/** The members of Moment and Day.js values that tell their instant and zone. */
interface MomentLike {
  _isAMomentObject?: boolean;
  $d?: Date;
  $u?: boolean;
  $offset?: number;
  $x?: { $timezone?: string };
  tz?(): string | undefined;
  isLocal(): boolean;
  utcOffset(): number;
  valueOf(): number;
}

interface TemporalLike {
  epochNanoseconds?: bigint;
  timeZoneId?: string;
  toString(options: { calendarName: "never" }): string;
}

function zoneOfMomentLike(value: MomentLike): string | number {
  if (value._isAMomentObject)
    return value.tz?.() ?? (value.isLocal() ? "system" : value.utcOffset());
  return (
    value.$x?.$timezone ?? (value.$u || value.$offset !== undefined ? value.utcOffset() : "system")
  );
}

/** Luxon's own zones would work, but at Luxon's speed. */
function zoneOfLuxon({ zone, offset }: DateTime): Instant["zone"] {
  if (zone.type === "iana") return zone.name;
  return zone.type === "system" ? "system" : zone.type === "fixed" ? offset : zone;
}

function readTemporal(
  value: TemporalLike,
  tag: string,
  keepsNanos: boolean,
): Instant | string | Invalid {
  const { epochNanoseconds, timeZoneId } = value;
  if (epochNanoseconds === undefined) {
    return tag.includes("PlainDate")
      ? value.toString({ calendarName: "never" })
      : new Invalid("invalid input", `a ${tag} names no day`);
  }
  const time = DateTime.fromEpochNanoseconds(epochNanoseconds, { zone: "utc" });
  const zone =
    timeZoneId === "UTC" || !timeZoneId ? timeZoneId : zoneInText(timeZoneId, ZONE_CLASSES);
  return { epochMs: time.epochMs, subMsNanos: keepsNanos ? time.subMsNanos : 0, zone };
}

/** The instant of a value, its ISO text if it has no instant, or `undefined` if it is unknown. */
export function readForeign(
  value: object,
  keepsNanos: boolean,
): Instant | string | Invalid | undefined {
  if (DateTime.isDateTime(value)) {
    if (!value.isValid) return new Invalid(value.invalidReason as string, value.invalidExplanation);
    const zone = value instanceof DateTime ? value.zone : zoneOfLuxon(value);
    return { epochMs: +value, subMsNanos: value.subMsNanos, zone };
  }
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (tag.startsWith("Temporal.")) return readTemporal(value as TemporalLike, tag, keepsNanos);

  const moment = value as MomentLike;
  if (tag !== "Date" && !moment._isAMomentObject && !moment.$d) return undefined;
  if (Number.isNaN(+moment))
    return new Invalid("invalid input", "the date that was given is itself invalid");
  return { epochMs: +moment, zone: tag === "Date" ? undefined : zoneOfMomentLike(moment) };
}
