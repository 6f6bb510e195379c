/** Temporal's durations have one sign and whole amounts. Ours may have neither. */

import type { Duration } from "../../api/duration/duration";
import { addDecimals } from "../../engine/core/numbers";
import { HOUR, MILLISECOND, MINUTE, NANOS_PER_MS, SECOND, UNITS } from "../../engine/core/units";
import { isRangeError, type TemporalNamespace } from "./namespace";

function cannotHold(duration: Duration, cause: string): never {
  throw new RangeError(`Temporal cannot hold ${JSON.stringify(duration.toObject())}: ${cause}`);
}

function checkOneSign(duration: Duration): void {
  const positive = UNITS.find(({ plural }) => duration[plural] > 0);
  const negative = UNITS.find(({ plural }) => duration[plural] < 0);
  if (!positive || !negative) return;
  cannotHold(
    duration,
    `${positive.plural} and ${negative.plural} have opposite signs; normalize() it first`,
  );
}

/** The sum of the units' fractions. As in `DateTime#plus`, that of a week or day is elapsed time. */
function fractionNanosOf(duration: Duration): number {
  let nanos = 0;
  for (const { plural, months, ms } of UNITS) {
    const size = Math.abs(duration[plural]);
    if (Number.isInteger(size)) continue;
    if (months) {
      const cure = "call roundDuration with a referenceDate first";
      cannotHold(duration, `a fraction of ${plural} has no fixed length; ${cure}`);
    }
    nanos += Math.round(addDecimals(size, -Math.trunc(size)) * ms * NANOS_PER_MS);
  }
  return nanos;
}

/** The sizes of Temporal's ten units, from years to nanoseconds. */
function sizesOf(duration: Duration): number[] {
  const whole = (amount: number): number => Math.trunc(Math.abs(amount));
  const { years, quarters, months, weeks, days } = duration;
  const sizes = [years, quarters * 3 + months, weeks, days].map(whole);
  let nanos = fractionNanosOf(duration);
  for (const { plural, ms } of [HOUR, MINUTE, SECOND, MILLISECOND]) {
    sizes.push(whole(duration[plural]) + Math.floor(nanos / (ms * NANOS_PER_MS)));
    nanos %= ms * NANOS_PER_MS;
  }
  return [...sizes, Math.floor(nanos / 1000), nanos % 1000];
}

export function toTemporalDuration(duration: Duration, Temporal: TemporalNamespace): object {
  checkOneSign(duration);
  const isNegative = UNITS.some(({ plural }) => duration[plural] < 0);
  const amounts = sizesOf(duration).map((size) => (isNegative ? 0 - size : size));
  try {
    return new Temporal.Duration(...amounts);
  } catch (error) {
    if (!isRangeError(error)) throw error;
    return cannotHold(duration, `it is too long (${error.message})`);
  }
}
