import { ISO_WEEKS } from "../calendar/week";
import { InvalidUnitError, oneOf, refuse } from "../core/errors";
import type { Invalid } from "../core/invalid";
import { isIntegerIn } from "../core/numbers";
import { DAY, DAY_MS, UNITS, type Unit } from "../core/units";
import { checkedTime, wallMsOf, type ZonedTime } from "../zone/zoned-time";
import { clockBoundary, endOfUnit, epochMsOf, startOfUnit } from "./bounds";
import { ROUNDING_MODES, roundsAway, type RoundingMode } from "./rounding-modes";

/** Options for `DateTime#round` and `TimeOnly#round`. */
export interface RoundOptions {
  /** Rounds to multiples of this many units, which must divide a day evenly. The default is 1. */
  increment?: number | undefined;
  /**
   * The direction. With `"nearest"`, the default, a tie goes to the later time. `"trunc"` is the
   * same as `"floor"`, and `"expand"` is the same as `"ceil"`.
   */
  mode?: RoundingMode | undefined;
  /** Another name for `increment`, as in Temporal. */
  roundingIncrement?: number | undefined;
  /** Another name for `mode`, as in Temporal. */
  roundingMode?: RoundingMode | undefined;
}

/** Rounds the wall time. A day is rounded by its true length, which may not be 24 hours. */
export function roundTime(
  time: ZonedTime,
  unit: Unit,
  { increment = 1, mode }: RoundOptions,
): ZonedTime | Invalid {
  if (unit.ms > DAY_MS) throw new InvalidUnitError(`${unit.plural} for rounding; use startOf`);
  const direction = oneOf("mode", mode, ROUNDING_MODES) ?? "nearest";
  const stepMs = increment * unit.ms;
  if (!isIntegerIn(increment, 1, DAY_MS) || DAY_MS % stepMs) {
    refuse(`an increment of ${unit.plural} that divides a day`, increment);
  }
  const subMs = time.subMsNanos / 1e6;

  if (unit === DAY) {
    const startMs = epochMsOf(startOfUnit(time, DAY, ISO_WEEKS));
    const lengthMs = epochMsOf(endOfUnit(time, DAY, ISO_WEEKS)) + 1 - startMs;
    const goesUp = roundsAway(direction, time.epochMs - startMs + subMs, lengthMs, 0);
    return checkedTime(startMs + (goesUp ? lengthMs : 0), time.wallZone);
  }
  const passedMs = time.msOfDay % stepMs;
  const exactMs = passedMs + (time.epochMs % 1) + subMs;
  const goesUp = roundsAway(direction, exactMs, stepMs, wholeSteps(time, unit, stepMs));
  return clockBoundary(wallMsOf(time) - passedMs + (goesUp ? stepMs : 0), time);
}

/** The steps that have passed, for `"halfEven"`. Temporal counts them within the next longer unit. */
function wholeSteps({ msOfDay }: ZonedTime, unit: Unit, stepMs: number): number {
  const longerMs = UNITS[unit.rank - 1].ms;
  return Math.floor((longerMs % stepMs ? msOfDay : msOfDay % longerMs) / stepMs);
}
