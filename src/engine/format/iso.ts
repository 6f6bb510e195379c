import { dayOf, monthOf, yearOf, type CivilDate } from "../calendar/gregorian";
import { weekdayOf, weekNumberOf, weekYearOf } from "../calendar/week";
import { memoize } from "../core/cache";
import { InvalidUnitError } from "../core/errors";
import { pad, TWO_DIGITS } from "../core/numbers";
import {
  DAY,
  HOUR,
  MILLISECOND,
  MINUTE,
  MINUTE_MS,
  MONTH,
  QUARTER,
  SECOND,
  unitNamed,
  WEEK,
  type Unit,
} from "../core/units";
import { isNameless } from "../zone/nameless";
import { etcZoneName, formatExactOffset, hasEtcName } from "../zone/offset-text";
import {
  dateOf,
  hourOf,
  millisecondOf,
  minuteOf,
  secondOf,
  zonedTime,
  type ZonedTime,
} from "../zone/zoned-time";

/** `"extended"` is `2024-05-06`, and `"basic"` is `20240506`. */
export type ToISOFormat = "basic" | "extended";

/** Options for `Duration#toISOTime`. */
export interface ToISOTimeDurationOptions {
  /** Starts a time without a date with `T`. */
  includePrefix?: boolean | undefined;
  /** Leaves out a fraction that is zero. */
  suppressMilliseconds?: boolean | undefined;
  /** Leaves out seconds that are zero. */
  suppressSeconds?: boolean | undefined;
  /** Whether to write separators. The default is `"extended"`. */
  format?: ToISOFormat | undefined;
}

/** Options for `toISODate`. */
export interface ToISODateOptions extends Pick<ToISOTimeDurationOptions, "format"> {
  /** The smallest unit to write. */
  precision?: "year" | "years" | "month" | "months" | "day" | "days" | undefined;
}

/** Options for `toISO` and `toISOTime`. */
export interface ToISOTimeOptions extends ToISOTimeDurationOptions {
  /** Writes the offset. The default is `true`. */
  includeOffset?: boolean | undefined;
  /** Adds the zone in brackets, as in RFC 9557. */
  extendedZone?: boolean | undefined;
  /** The smallest unit to write. */
  precision?:
    | `${"year" | "month" | "day" | "hour" | "minute" | "second" | "millisecond"}${"" | "s"}`
    | undefined;
}

/**
 * Most readers refuse an offset with seconds. Rounding it up and moving the wall time to match
 * keeps the instant (RFC 3339, section 5.8), and keeps midnight on its own date.
 */
export function withWholeMinuteOffset(time: ZonedTime): ZonedTime {
  if (time.offsetMs % MINUTE_MS === 0) return time;
  const minutes = Math.ceil(time.offsetMs / MINUTE_MS);
  return zonedTime(time.epochMs, time.wallZone, time.subMsNanos, minutes * MINUTE_MS);
}

function smallestUnit(precision: string | undefined): Unit {
  const unit = precision === undefined ? MILLISECOND : unitNamed(precision);
  if (unit === WEEK || unit === QUARTER) throw new InvalidUnitError(precision);
  return unit;
}

function writeYear(year: number): string {
  return year > 9999 ? "+" + pad(year, 6) : pad(year, year < 0 ? 6 : 4);
}

export function writeISODate(
  date: CivilDate,
  { format = "extended", precision }: ToISOTimeOptions = {},
): string {
  const { rank } = smallestUnit(precision);
  const dash = format === "extended" ? "-" : "";
  let text = writeYear(yearOf(date));
  if (rank >= MONTH.rank) text += dash + TWO_DIGITS[monthOf(date)];
  if (rank >= DAY.rank) text += dash + TWO_DIGITS[dayOf(date)];
  return text;
}

export function writeISOWeekDate(epochDay: number): string {
  const week = TWO_DIGITS[weekNumberOf(epochDay)];
  return `${writeYear(weekYearOf(epochDay))}-W${week}-${weekdayOf(epochDay)}`;
}

/** The time of day alone. The fraction has 3, 6 or 9 digits, as the value needs. */
export function writeClock(time: ZonedTime, options: ToISOTimeOptions): string {
  const { format = "extended", suppressSeconds, suppressMilliseconds } = options;
  const { rank } = smallestUnit(options.precision);
  const colon = format === "extended" ? ":" : "";
  const hasFraction = millisecondOf(time) || time.subMsNanos;

  let text = rank >= HOUR.rank ? TWO_DIGITS[hourOf(time)] : "";
  if (rank >= MINUTE.rank) text += colon + TWO_DIGITS[minuteOf(time)];
  if (rank < SECOND.rank || (suppressSeconds && !secondOf(time) && !hasFraction)) return text;
  text += colon + TWO_DIGITS[secondOf(time)];
  if (rank === SECOND.rank || (suppressMilliseconds && !hasFraction)) return text;
  text += "." + pad(millisecondOf(time), 3);
  return time.subMsNanos ? text + pad(time.subMsNanos, 6).replace(/000$/, "") : text;
}

/** The name by which `Intl` and other systems know a time's zone. */
export function ianaNameOf({ wallZone, offsetMs }: ZonedTime): string {
  const minutes = offsetMs / MINUTE_MS;
  const name =
    wallZone.type === "fixed"
      ? hasEtcName(offsetMs) && etcZoneName(minutes)
      : !isNameless(wallZone) && (wallZone.ianaName ?? wallZone.name);
  return name || formatExactOffset(minutes, "short");
}

/** ISO text with or without the date. */
export function writeISO(exact: ZonedTime, options: ToISOTimeOptions, withDate: boolean): string {
  const { format = "extended", includeOffset = true, extendedZone } = options;
  const time = includeOffset && !extendedZone ? withWholeMinuteOffset(exact) : exact;
  const clock = writeClock(time, options);

  let text = withDate ? writeISODate(dateOf(time), options) : "";
  if (clock) text += (withDate || options.includePrefix ? "T" : "") + clock;
  if (includeOffset) {
    text +=
      !time.offsetMs && time.wallZone.isUniversal && !extendedZone
        ? "Z"
        : formatExactOffset(time.offsetMs / MINUTE_MS, format === "extended" ? "short" : "techie");
  }
  return extendedZone ? `${text}[${ianaNameOf(time)}]` : text;
}

const ZERO = 48;
const tens = (value: number): number => ZERO + ((value / 10) | 0);
const ones = (value: number): number => ZERO + (value % 10);

/** What `writeISO` gives without options, built as one flat string instead of a rope of twenty. */
export function writeDefaultISO(time: ZonedTime): string {
  const civilDate = dateOf(time);
  const year = yearOf(civilDate);
  if (year < 0 || year > 9999 || time.subMsNanos || time.offsetMs % MINUTE_MS)
    return writeISO(time, {}, true);

  const century = (year / 100) | 0;
  const month = monthOf(civilDate);
  const day = dayOf(civilDate);
  const hour = hourOf(time);
  const minute = minuteOf(time);
  const second = secondOf(time);
  const ms = millisecondOf(time);
  // prettier-ignore
  const wall = String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), 45 /* - */,
    tens(month), ones(month), 45 /* - */, tens(day), ones(day), 84 /* T */,
    tens(hour), ones(hour), 58 /* : */, tens(minute), ones(minute), 58 /* : */,
    tens(second), ones(second), 46 /* . */, tens((ms / 10) | 0), tens(ms % 100), ones(ms),
  );
  return wall + writeOffset(time);
}

/** `Z` in UTC itself, and otherwise an offset such as `+00:00`. */
export function writeOffset({ offsetMs, wallZone }: ZonedTime): string {
  return !offsetMs && wallZone.isUniversal ? "Z" : offsetText(offsetMs);
}

const offsetText = /* @__PURE__ */ memoize(256, (offsetMs: number) =>
  formatExactOffset(offsetMs / MINUTE_MS, "short"),
);
