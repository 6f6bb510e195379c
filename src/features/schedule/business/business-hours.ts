import { derive, type AnyValue } from "../../../api/calendar-value";
import { DateTime } from "../../../api/date-time/date-time";
import { Duration, type DurationLike } from "../../../api/duration/duration";
import { Interval } from "../../../api/interval/interval";
import { classIn, INSPECT, scopeOf, Value } from "../../../api/value";
import { amountsIn, readAmounts } from "../../../engine/arithmetic/amounts";
import { InvalidArgumentError, InvalidUnitError, refuse } from "../../../engine/core/errors";
import { addDecimals } from "../../../engine/core/numbers";
import { isCalendarUnit, unitNamed } from "../../../engine/core/units";
import { normalizeZone } from "../../../engine/zone/normalize";
import type { Zone } from "../../../engine/zone/zone";
import { checkedTime, compareInstants } from "../../../engine/zone/zoned-time";
import { DateOnly } from "../../date-only/date-only";
import { NANOS_PER_MS } from "../../time-only/clock";
import { checkKeys, readValue, refuseKind, requireValid } from "../arguments";
import { remember } from "../remember";
import type { Direction } from "../sorted";
import { hasEveryDay, readDays, type DayList } from "./day-list";
import { OpenTimes, type Rota } from "./open-times";
import { readExceptions, readShifts, type OpeningHours, type Shift } from "./shifts";

/** What `BusinessHours` are made of. */
export interface BusinessHoursOptions {
  /** The zone of the wall times and the dates. The default is `Settings.defaultZone`. */
  zone?: string | Zone | undefined;
  /** The hours of a usual week. Shifts that touch or overlap are one. */
  shifts: Iterable<Shift>;
  /** Days on which no shift starts. */
  holidays?: DayList | undefined;
  /** The hours of single days, by ISO date, in place of their shifts. They outrank `holidays`. */
  exceptions?: Readonly<Record<string, Iterable<OpeningHours>>> | undefined;
}

/**
 * Working hours in a zone. Time is elapsed time, so a night shift over a fold is an hour longer.
 * Results are in the zone of the argument. ISO text that has no offset is read in the hours' zone.
 *
 * @example
 * ```ts
 * const shifts = [{ days: [1, 2, 3, 4, 5], from: "09:00", to: "17:00" }];
 * const office = new BusinessHours({ zone: "Europe/London", shifts });
 * office.plus("2024-05-10T16:00", { hours: 4 }).toISO(); // => "2024-05-13T12:00:00.000+01:00"
 * ```
 */
export class BusinessHours extends Value<true> {
  /** @internal */
  declare readonly rota: Rota;

  /** Throws for an option that cannot be read, and if no day is open. */
  constructor(options: BusinessHoursOptions) {
    super();
    checkKeys(options, ["zone", "shifts", "holidays", "exceptions"]);
    const zone = normalizeZone(options.zone, scopeOf(this).zone);
    if (!zone.isValid) refuse("a zone that this host knows", options.zone);
    const week = readShifts(options.shifts);
    const holidays = readDays("holidays", options.holidays);
    const exceptions = readExceptions(options.exceptions ?? {});
    const usual = hasEveryDay(holidays) ? [] : week;
    if (![...usual, ...Object.values(exceptions)].some((hours) => hours?.length)) {
      throw new InvalidArgumentError("BusinessHours need at least one open day");
    }
    this.rota = { zone, week, holidays, exceptions };
    (this as { invalid: null }).invalid = null;
    remember(this, "openTimes");
  }

  /** Whether a shift includes the time. An invalid time is in none. */
  isOpen(time: DateTime<boolean> | string): boolean {
    const at = readTime(this, time);
    return !at.invalid && isOpenAt(this, at);
  }

  /** The time itself if it is open, or else the next opening. `null` if that never comes. */
  nextOpen(time: DateTime<boolean> | string): DateTime | null {
    const from = readTime(this, time);
    if (from.invalid) return from;
    const opens = this.openTimes().first(from.epochMs, true);
    return opens === from.epochMs ? from : orNull(from, opens);
  }

  /** The next closing after the time, or `null` if that never comes. */
  nextClose(time: DateTime<boolean> | string): DateTime | null {
    const from = readTime(this, time);
    if (from.invalid) return from;
    const opens = this.openTimes().first(from.epochMs, true);
    return orNull(from, opens === null ? null : this.openTimes().first(opens, false));
  }

  /**
   * The time at which so much open time has passed. A deadline that falls on closing time is that
   * time, not the next opening. Days and longer units throw.
   */
  plus(time: DateTime<boolean> | string, duration: DurationLike): DateTime {
    return move(this, readTime(this, time), elapsedMsOf(duration));
  }

  /** The latest time from which so much open time passes until `time`. */
  minus(time: DateTime<boolean> | string, duration: DurationLike): DateTime {
    return move(this, readTime(this, time), -elapsedMsOf(duration));
  }

  /** The open time between two times, in milliseconds. It is negative if `to` is the earlier. */
  between(from: DateTime<boolean> | string, to: DateTime<boolean> | string): Duration {
    const a = readTime(this, from);
    const b = readTime(this, to);
    const Class = classIn(scopeOf(a), Duration);
    const invalid = a.invalid ?? b.invalid;
    if (invalid) return Class.invalid(invalid.reason, invalid.explanation ?? undefined);
    const [start, end] = [Math.min(a.epochMs, b.epochMs), Math.max(a.epochMs, b.epochMs)];
    const stretches = this.openTimes().within(start, end);
    const openMs = stretches.reduce((sum, [opens, closes]) => sum + (closes - opens), 0);
    const fraction = openFractionOf(this, b) - openFractionOf(this, a);
    const { requested: locale, numberingSystem } = a.config;
    const milliseconds = (a.epochMs > b.epochMs ? 0 - openMs : openMs) + fraction;
    return Class.fromMillis(milliseconds, { locale, numberingSystem } as object);
  }

  /** The open stretches in an interval, cut to fit it, in the zone of its start. */
  intervals(interval: Interval<boolean>): Interval[] {
    if (!Interval.isInterval(interval)) refuse("an Interval", interval);
    requireValid(interval, "Interval");
    const [start, end] = [interval.start, interval.end].map((time) => readTime(this, time));
    if (!compareInstants(start, end)) return [];
    const Class = classIn(scopeOf(start), Interval);
    return this.openTimes()
      .within(start.epochMs, end.epochMs + Math.sign(end.subMsNanos))
      .map(([opens, closes]) =>
        Class.fromDateTimes(
          opens === start.epochMs ? start : timeAt(start, opens),
          closes > end.epochMs ? timeAt(start, end.epochMs, end.subMsNanos) : timeAt(start, closes),
        ),
      );
  }

  /** @internal */
  openTimes(): OpenTimes {
    return new OpenTimes(this.rota);
  }

  /** @internal */
  [INSPECT](): string {
    return `BusinessHours { zone: ${this.rota.zone.name} }`;
  }
}

function readTime(hours: BusinessHours, input: unknown): DateTime {
  if (input instanceof DateOnly) refuse("a DateTime (see DateOnly#toDateTime)", input);
  if (typeof input !== "string" && !DateTime.isDateTime(input)) {
    refuseKind("a DateTime or ISO 8601 text", input);
  }
  const { zone } = hours.rota;
  const value = readValue(input, zone, scopeOf(hours));
  // ISO text of a date is its first instant, as it is for `DateTime.fromISO`.
  return value instanceof DateOnly ? value.toDateTime({ zone }) : (value as DateTime);
}

function timeAt(model: DateTime, epochMs: number, subMsNanos = 0): DateTime {
  return derive(model, checkedTime(epochMs, model.wallZone, subMsNanos));
}

function orNull(model: DateTime, epochMs: number | null): DateTime | null {
  return epochMs === null ? null : timeAt(model, epochMs);
}

function isOpenAt(hours: BusinessHours, { epochMs }: AnyValue): boolean {
  return hours.openTimes().within(epochMs, epochMs + 1)[0]?.[0] === epochMs;
}

/** The open part of a millisecond that has passed since `epochMs`. */
function openFractionOf(hours: BusinessHours, time: AnyValue): number {
  return time.subMsNanos && isOpenAt(hours, time) ? time.subMsNanos / NANOS_PER_MS : 0;
}

function elapsedMsOf(duration: DurationLike): number {
  let elapsedMs = 0;
  for (const [name, amount] of Object.entries(readAmounts(amountsIn(duration)))) {
    const unit = unitNamed(name);
    if (amount && isCalendarUnit(unit)) {
      throw new InvalidUnitError(`${name} for open time; see BusinessCalendar`);
    }
    elapsedMs = addDecimals(elapsedMs, amount * unit.ms);
  }
  return elapsedMs;
}

function move(hours: BusinessHours, from: DateTime, elapsedMs: number): DateTime {
  if (from.invalid || !elapsedMs) return from;
  const fraction = openFractionOf(hours, from);
  const amountMs = elapsedMs + fraction;
  const direction: Direction = amountMs < 0 ? -1 : 1;
  const [edge, spentMs] = hours.openTimes().spend(from.epochMs, Math.abs(amountMs), direction);
  if (!fraction) return timeAt(from, edge + direction * spentMs);
  const wholeMs = Math.floor(direction * spentMs);
  const nanos = Number.isInteger(elapsedMs)
    ? from.subMsNanos
    : Math.floor((direction * spentMs - wholeMs) * NANOS_PER_MS);
  return timeAt(from, edge + wholeMs, nanos);
}
