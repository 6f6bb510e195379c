/** Reads the options of `toRelative` and `toRelativeCalendar`. */

import { refuse } from "../../engine/core/errors";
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
import type { CalendarValue } from "../calendar-value";
import { scopeOf } from "../value";

/** The options of either method, on any kind of value. */
interface RelativeRequest extends LocaleRequest {
  base?: unknown;
  unit?: string | string[] | undefined;
  style?: string | undefined;
  round?: boolean | undefined;
  rounding?: Rounding | undefined;
  padding?: number | undefined;
}

/** Writes the time from the base to the value, as it elapses or as the calendar counts it. */
export function relativeText(
  value: CalendarValue<boolean, unknown>,
  options: RelativeRequest,
  byCalendar: boolean,
): string {
  const { unit, style = "long", round = true, rounding = "trunc", padding } = options;
  const scope = scopeOf(value);
  const base = options.base ? value.asPeer(options.base) : zonedTime(+scope.now(), value.wallZone);
  if (Number.isNaN(base.epochMs)) refuse("a valid base", base, RangeError);

  const paddingMs = byCalendar || !padding ? 0 : value.epochMs < base.epochMs ? -padding : padding;
  const time: ZonedTime = paddingMs ? zonedTime(value.epochMs + paddingMs, value.wallZone) : value;
  const countOf = byCalendar ? crossedUnits : elapsedUnits;
  const [count, chosen]: [number, Unit] = !unit
    ? pickUnit(
        base,
        time,
        byCalendar ? [YEAR, MONTH, DAY] : [YEAR, MONTH, DAY, HOUR, MINUTE, SECOND],
        countOf,
      )
    : Array.isArray(unit)
      ? pickUnit(base, time, unit.map(unitNamed), countOf)
      : [countOf(base, time, unitNamed(unit)), unitNamed(unit)];

  const rounded = byCalendar ? Math.round(count) : roundCount(count, rounding, round ? 0 : 2);
  const locale = deriveLocale(value.config, options, scope);
  return writeRelative(rounded, chosen, locale, style, byCalendar ? "auto" : "always");
}
