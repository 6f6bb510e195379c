import { ISO_WEEKS } from "../calendar/week";
import { InvalidUnitError, oneOf, refuse } from "../core/errors";
import type { Invalid } from "../core/invalid";
import { isIntegerIn } from "../core/numbers";
import { DAY, DAY_MS, type Unit } from "../core/units";
import { checkedTime, wallMsOf, type ZonedTime } from "../zone/zoned-time";
import { clockBoundary, endOfUnit, epochMsOf, startOfUnit } from "./bounds";

/** Options for `DateTime#round`. */
export interface RoundOptions {
  /** Rounds to multiples of this many units, which must divide a day evenly. The default is 1. */
  increment?: number | undefined;
  /** The direction. With `"nearest"`, the default, a tie goes to the later time. */
  mode?: "floor" | "ceil" | "nearest" | undefined;
}

/** Rounds the wall time. A day is rounded by its true length, which may not be 24 hours. */
export function roundTime(
  time: ZonedTime,
  unit: Unit,
  { increment = 1, mode }: RoundOptions,
): ZonedTime | Invalid {
  if (unit.ms > DAY_MS) throw new InvalidUnitError(unit.singular);
  oneOf("mode", mode, ["floor", "ceil", "nearest"]);
  const stepMs = increment * unit.ms;
  if (!isIntegerIn(increment, 1, DAY_MS) || DAY_MS % stepMs) {
    refuse(`an increment of ${unit.plural} that divides a day`, increment);
  }

  const advance = (passedMs: number, lengthMs: number): number => {
    const exactMs = passedMs + time.subMsNanos / 1e6;
    const goesUp = mode === "ceil" ? exactMs > 0 : mode !== "floor" && exactMs * 2 >= lengthMs;
    return goesUp ? lengthMs : 0;
  };

  if (unit === DAY) {
    const startMs = epochMsOf(startOfUnit(time, DAY, ISO_WEEKS));
    const lengthMs = epochMsOf(endOfUnit(time, DAY, ISO_WEEKS)) + 1 - startMs;
    return checkedTime(startMs + advance(time.epochMs - startMs, lengthMs), time.wallZone);
  }
  const passedMs = time.msOfDay % stepMs;
  const wallMs = wallMsOf(time) - passedMs + advance(passedMs + (time.epochMs % 1), stepMs);
  return clockBoundary(wallMs, time);
}
