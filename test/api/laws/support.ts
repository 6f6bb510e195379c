import fc from "fast-check";
import { DateTime } from "zonewise";
import { between, instantIn, oneOf, ZONES } from "../../support/samples";

export const holds = (...parts) => fc.assert(fc.property(...parts), { includeErrorInReport: true });

export const zone = oneOf(...ZONES);

/** Changes of offset that have tripped libraries: half an hour, midnight, and a whole day. */
const TRANSITIONS = [
  ["America/New_York", "2024-03-10T07:00Z"],
  ["America/New_York", "2024-11-03T06:00Z"],
  ["Australia/Lord_Howe", "2024-04-06T15:00Z"],
  ["Australia/Lord_Howe", "2024-10-05T15:30Z"],
  ["America/Havana", "2024-11-03T05:00Z"],
  ["America/Santiago", "2024-09-08T04:00Z"],
  ["America/Santiago", "2024-04-07T03:00Z"],
  ["Pacific/Apia", "2011-12-30T10:00Z"],
];

export const nearTransition = fc
  .tuple(oneOf(...TRANSITIONS), fc.oneof(between(-8, 8), between(-200, 200)))
  .map(([[zone, at], steps]) => DateTime.fromMillis(Date.parse(at) + steps * 900_000, { zone }));

export const timeIn = (fromYear, toYear) =>
  fc
    .tuple(instantIn(fromYear, toYear), zone)
    .map(([ms, zone]) => DateTime.fromMillis(ms, { zone }));

export const time = fc.oneof(timeIn(1975, 2060), nearTransition);

/** Milliseconds of any size from a second to a decade. */
export const span = oneOf(1000, 36e5, 2e8, 6e9, 3e11).chain((size) =>
  fc.noBias(between(-size, size)),
);

/** The wall date in a zone according to `Intl`, as days from 1970. */
export function intlDayOf(value, zone = value.zone) {
  const ms = +value + (zone.isUniversal ? zone.offset(0) * 60_000 : 0);
  const timeZone = zone.isUniversal ? "UTC" : zone.name;
  const [month, day, year] = new Date(ms).toLocaleDateString("en-US", { timeZone }).split("/");
  return Date.UTC(+year, month - 1, +day) / 864e5;
}
