import { InvalidArgumentError } from "../core/errors";
import { Invalid } from "../core/invalid";
import type { Amounts } from "../core/units";
import { compareInstants, type ZonedTime } from "../zone/zoned-time";
import { addAmounts } from "./add";

/**
 * Yields start + n × step while that is before the end. Each is counted from the start, so that
 * month ends do not drift. Throws at once if the first step does not advance.
 */
export function stepsBetween<T>(
  start: ZonedTime,
  end: ZonedTime,
  step: Amounts,
  wrap: (time: ZonedTime) => T,
): IterableIterator<T> {
  const stepAfter = (previous: ZonedTime, count: number): ZonedTime | Invalid => {
    const time = addAmounts(start, step, count);
    if (time instanceof Invalid || time.epochMs > previous.epochMs) return time;
    // A later step may land on the one before it, where a zone skips a day.
    if (time.epochMs === previous.epochMs && count > 1) return previous;
    throw new InvalidArgumentError(`The step ${JSON.stringify(step)} does not move forward`);
  };
  stepAfter(start, 1);

  return (function* (): IterableIterator<T> {
    let previous: ZonedTime | undefined;
    let time: ZonedTime | Invalid = start;
    for (let count = 1; !(time instanceof Invalid) && compareInstants(time, end) < 0; count++) {
      if (time !== previous) yield wrap(time);
      previous = time;
      time = stepAfter(time, count);
    }
  })();
}

/** Whether `stepsBetween` would yield more than `limit` times. It takes no steps to find out. */
export function hasMoreStepsThan(
  limit: number,
  start: ZonedTime,
  end: ZonedTime,
  step: Amounts,
): boolean {
  const time = addAmounts(start, step, limit);
  return !(time instanceof Invalid) && compareInstants(time, end) < 0;
}
