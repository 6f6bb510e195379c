import { compareUnits } from "../arithmetic/bounds";
import { difference } from "../arithmetic/difference";
import { ISO_WEEKS } from "../calendar/week";
import { oneOf } from "../core/errors";
import { addDecimals } from "../core/numbers";
import { DAY, isCalendarUnit, type Unit } from "../core/units";
import { hostHasRelativeFormat, relativeFormatFor } from "../intl/relative-time-format";
import { nativeDigitsOf } from "../locale/digits";
import { isPlainEnglish, type Locale } from "../locale/locale";
import { seenIn } from "../zone/wall-time";
import type { ZonedTime } from "../zone/zoned-time";

/** How a count is rounded. `"expand"` goes away from zero, and `"trunc"` toward it. */
export type Rounding = "trunc" | "expand" | "round" | "floor" | "ceil";

const ROUNDINGS: Rounding[] = ["trunc", "expand", "round", "floor", "ceil"];

export function roundCount(count: number, rounding: Rounding, decimals = 0): number {
  oneOf("rounding", String(rounding), ROUNDINGS, RangeError);
  const round = Math[rounding === "expand" ? (count > 0 ? "ceil" : "floor") : rounding];
  // Only a count that is next to a whole number can be moved over it by floating-point noise.
  const isClearOfWhole = Math.abs(count - Math.round(count)) > 0.001;
  if (decimals === 0 && rounding !== "round" && isClearOfWhole) return round(count);

  const scale = 10 ** decimals;
  return round(count && addDecimals(count * scale, 0)) / scale;
}

/** English does not shorten "day". */
const ENGLISH_ABBREVIATIONS: Record<string, string | undefined> = {
  year: "yr.",
  quarter: "qtr.",
  month: "mo.",
  week: "wk.",
  hour: "hr.",
  minute: "min.",
  second: "sec.",
};

function writeEnglish(count: number, unit: Unit, style: string, numeric: string): string {
  if (numeric === "auto" && isCalendarUnit(unit)) {
    const phrase =
      unit === DAY
        ? ["yesterday", "today", "tomorrow"][count + 1]
        : ["last ", "this ", "next "][count + 1]?.concat(unit.singular);
    if (phrase) return phrase;
  }
  const size = Math.abs(count);
  const name =
    (style !== "long" && ENGLISH_ABBREVIATIONS[unit.singular]) ||
    (size === 1 ? unit.singular : unit.plural);
  return count < 0 || Object.is(count, -0) ? `${size} ${name} ago` : `in ${size} ${name}`;
}

/** Writes "in 3 days". With `numeric` `"auto"`, words such as "tomorrow" are used. */
export function writeRelative(
  count: number,
  unit: Unit,
  locale: Locale,
  style: string,
  numeric: "always" | "auto",
): string {
  const ownPhrase = locale.words?.relative(locale, count, unit, numeric);
  if (ownPhrase !== undefined) return ownPhrase;
  if ((isPlainEnglish(locale) && !nativeDigitsOf(locale)) || !hostHasRelativeFormat()) {
    return writeEnglish(count, unit, style, numeric);
  }
  const format = relativeFormatFor(`${style} ${numeric}`, locale.intlTag);
  return format.format(count, unit.plural as Intl.RelativeTimeFormatUnit);
}

/** How many of a unit pass from `base` to `time`. */
export function elapsedUnits(base: ZonedTime, time: ZonedTime, unit: Unit): number {
  return difference(base, time, [unit])[unit.plural] as number;
}

/** How many starts of a unit lie from `base` to `time`, in the zone of `time`. */
export function crossedUnits(base: ZonedTime, time: ZonedTime, unit: Unit): number {
  const order = compareUnits(time, seenIn(time.wallZone, base), unit, ISO_WEEKS);
  return isCalendarUnit(unit) ? order : order / unit.ms;
}

/** The first of the units that counts at least one. Failing that, zero of the last. */
export function pickUnit(
  base: ZonedTime,
  time: ZonedTime,
  units: readonly Unit[],
  countOf: typeof elapsedUnits,
): [count: number, unit: Unit] {
  for (const unit of units) {
    // Counting months is slow, and a span far shorter than the unit cannot hold a whole one.
    const isTooLong = unit.months && Math.abs(time.epochMs - base.epochMs) < unit.ms * 0.8;
    const count = isTooLong && countOf === elapsedUnits ? 0 : countOf(base, time, unit);
    if (Math.abs(count) >= 1) return [count, unit];
  }
  return [base.epochMs > time.epochMs ? -0 : 0, units[units.length - 1]];
}
