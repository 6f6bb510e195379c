/** Reads the options of `toRelative` and `toRelativeCalendar`. */

import { refuseInvalid } from "../../engine/core/errors";
import {
  DAY,
  HOUR,
  MINUTE,
  MONTH,
  SECOND,
  unitNamed,
  YEAR,
  type Unit,
} from "../../engine/core/units";
import {
  crossedUnits,
  elapsedUnits,
  pickUnit,
  roundCount,
  writeRelative,
  type Rounding,
} from "../../engine/format/relative";
import { deriveLocale, type LocaleRequest } from "../../engine/locale/locale";
import { zonedTime, type ZonedTime } from "../../engine/zone/zoned-time";
import type { AnyValue } from "../calendar-value";
import { scopeOf } from "../value";

/** The options of either method, on any kind of value. */
interface RelativeRequest extends LocaleRequest {
  unit?: string | string[] | undefined;
  style?: string | undefined;
  round?: boolean | undefined;
  rounding?: Rounding | undefined;
  padding?: number | undefined;
}

const CALENDAR_UNITS: readonly Unit[] = [YEAR, MONTH, DAY];
const ELAPSED_UNITS: readonly Unit[] = [YEAR, MONTH, DAY, HOUR, MINUTE, SECOND];

/** The text of `toRelative`: the time that elapses from the base, or from now, to the value. */
export function elapsedText(
  value: AnyValue,
  givenBase: AnyValue | undefined,
  options: RelativeRequest,
): string {
  const { style = "long", round = true, rounding = "trunc", padding } = options;
  const base = baseFor(value, givenBase);
  const direction = value.epochMs < base.epochMs ? -1 : 1;
  const time = padding ? zonedTime(value.epochMs + direction * padding, value.wallZone) : value;
  const [count, unit] = countIn(options.unit, ELAPSED_UNITS, base, time, elapsedUnits);
  const rounded = roundCount(count, rounding, round ? 0 : 2);
  const locale = deriveLocale(value.config, options, scopeOf(value));
  return writeRelative(rounded, unit, locale, style, "always");
}

/** The text of `toRelativeCalendar`: how many days, months or years the calendar has moved on. */
export function calendarText(
  value: AnyValue,
  givenBase: AnyValue | undefined,
  options: RelativeRequest,
): string {
  const { style = "long" } = options;
  const base = baseFor(value, givenBase);
  const [count, unit] = countIn(options.unit, CALENDAR_UNITS, base, value, crossedUnits);
  const locale = deriveLocale(value.config, options, scopeOf(value));
  return writeRelative(Math.round(count), unit, locale, style, "auto");
}

function baseFor(value: AnyValue, base: AnyValue | undefined): ZonedTime {
  if (base?.invalid) refuseInvalid("base", base.invalid, RangeError);
  return base ?? zonedTime(+scopeOf(value).now(), value.wallZone);
}

/** Counts in the unit that was asked for, or else in the first of several that counts one or more. */
function countIn(
  asked: string | string[] | undefined,
  defaultUnits: readonly Unit[],
  base: ZonedTime,
  time: ZonedTime,
  countOf: typeof elapsedUnits,
): [count: number, unit: Unit] {
  if (!asked) return pickUnit(base, time, defaultUnits, countOf);
  if (Array.isArray(asked)) return pickUnit(base, time, asked.map(unitNamed), countOf);
  const unit = unitNamed(asked);
  return [countOf(base, time, unit), unit];
}
