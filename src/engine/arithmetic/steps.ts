import { refuse } from "../core/errors";
import { Invalid } from "../core/invalid";
import type { Amounts } from "../core/units";
import { compareInstants, type ZonedTime } from "../zone/zoned-time";
import { addAmounts } from "./add";
import { epochMsOf } from "./bounds";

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
    const advance = epochMsOf(time) - previous.epochMs;
    // Two steps can meet where a zone skips a day. Any other step that stands still is refused.
    if (advance < 0 || (advance === 0 && count < 2))
      refuse("a step that advances", JSON.stringify(step));
    return advance === 0 ? previous : time;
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
