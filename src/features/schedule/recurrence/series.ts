/** What a recurrence is made of. A series of dates is one of midnights in UTC. */

import type { AnyValue } from "../../../api/calendar-value";
import { floorMod } from "../../../engine/core/numbers";
import { DAY_MS, SECOND_MS } from "../../../engine/core/units";
import type { Zone } from "../../../engine/zone/zone";
import { offsetMsAt, wallMsOf } from "../../../engine/zone/zoned-time";
import { DateOnly } from "../../date-only/date-only";
import { instantOf } from "../wall-instants";
import { sortedSet } from "../sorted";
import { fail, type Moment, type Rule } from "./rule";
import type { Stamp } from "./stamp";

/** iCalendar writes the years 0000 to 9999. */
export const FIRST_DAY = -719_528;
export const LAST_DAY = 2_932_896;

/** Where a series starts. */
export interface Origin {
  /** The wall time as written, which may lie in a gap. */
  readonly wallMs: number;
  readonly zone: Zone;
  readonly isDate: boolean;
}

export interface Series {
  readonly origin: Origin;
  /** Without a rule, the start occurs once. */
  readonly rule: Rule | null;
  /** Instants, in ascending order. */
  readonly included: readonly number[];
  readonly excluded: readonly number[];
  /** Epoch days on which a series of times has no occurrence. */
  readonly excludedDays: readonly number[];
}

/** An occurrence that takes place at another time, or not at all. */
export interface Move {
  readonly from: Moment;
  readonly to: Moment | null;
}

const wholeSeconds = (ms: number): number => Math.floor(ms / SECOND_MS) * SECOND_MS;

export function isInRange(wallMs: number): boolean {
  return wallMs >= FIRST_DAY * DAY_MS && wallMs < (LAST_DAY + 1) * DAY_MS;
}

export function originOf(start: AnyValue): Origin {
  const wallMs = wholeSeconds(wallMsOf(start));
  if (!isInRange(wallMs)) fail(`the start must be in the years 0 to 9999, not ${start.year}`);
  return { wallMs, zone: start.wallZone, isDate: start instanceof DateOnly };
}

export function seriesOf(origin: Origin, rule: Rule | null): Series {
  if (Math.abs(offsetMsAt(origin.zone, origin.wallMs)) >= DAY_MS) {
    fail(`the offset of ${origin.zone.name} must be less than a day`, "unsupported zone");
  }
  return { origin, rule, included: [], excluded: [], excludedDays: [] };
}

/** A series of dates judges a time by its own date. */
export function momentOfValue(value: AnyValue, origin: Origin): Moment {
  return origin.isDate || value instanceof DateOnly
    ? { epochMs: value.epochDay * DAY_MS, isDate: true }
    : { epochMs: wholeSeconds(value.epochMs), isDate: false };
}

export function momentOfStamp({ wallMs, isDate, zone }: Stamp, origin: Origin): Moment {
  return origin.isDate || isDate
    ? { epochMs: wallMs - floorMod(wallMs, DAY_MS), isDate: true }
    : { epochMs: instantOf(wallMs, zone ?? origin.zone), isDate: false };
}

/** An end that iCalendar can write. Programs say "never" with the last second of 9999. */
export function untilOf(moment: Moment): Moment {
  if (isInRange(moment.epochMs)) return moment;
  if (moment.epochMs < 0) fail("the end must not be before the year 0");
  return { epochMs: LAST_DAY * DAY_MS, isDate: true };
}

/** No occurrence lies outside the years that iCalendar can write. */
function joined({ origin }: Series, known: readonly number[], more: number[]): number[] {
  return sortedSet(known.concat(more.filter((ms) => isInRange(ms + offsetMsAt(origin.zone, ms)))));
}

/** In a series of times, a date takes the start's time of day. */
function instantIn({ wallMs, zone }: Origin, { epochMs, isDate }: Moment): number {
  return isDate ? instantOf(epochMs + floorMod(wallMs, DAY_MS), zone) : epochMs;
}

/** Adds occurrences. */
export function including(series: Series, moments: readonly Moment[]): Series {
  const instants = moments.map((moment) => instantIn(series.origin, moment));
  return { ...series, included: joined(series, series.included, instants) };
}

/** Moves occurrences, also to where another has been moved from or taken away. */
export function moving(series: Series, moves: readonly Move[]): Series {
  const { origin } = series;
  const left = moves.map(({ from }) => instantIn(origin, from));
  const reached = new Set(moves.flatMap(({ to }) => (to ? [instantIn(origin, to)] : [])));
  if (new Set(left).size < left.length) fail("two events have the same RECURRENCE-ID");
  const excludedDays = new Set(series.excludedDays);
  for (const ms of reached) {
    if (excludedDays.has(Math.floor((ms + offsetMsAt(origin.zone, ms)) / DAY_MS))) {
      fail("an occurrence is moved to a day that EXDATE takes away whole");
    }
  }
  return {
    ...series,
    included: joined(series, series.included, [...reached]),
    excluded: joined(series, series.excluded, left).filter((ms) => !reached.has(ms)),
  };
}

/** Takes occurrences away. A date takes all of that day's. */
export function excluding(series: Series, moments: readonly Moment[]): Series {
  const instants: number[] = [];
  const days = [...series.excludedDays];
  for (const { epochMs, isDate } of moments) {
    if (isDate && !series.origin.isDate) days.push(epochMs / DAY_MS);
    else instants.push(epochMs);
  }
  return {
    ...series,
    excluded: joined(series, series.excluded, instants),
    excludedDays: sortedSet(days),
  };
}
