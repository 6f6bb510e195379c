/** Temporal's objects have no keys of their own, so read as plain objects they would seem empty. */

import { refuse } from "../core/errors";
import { UNITS } from "../core/units";

type Tagged = { [Symbol.toStringTag]?: string } | null | undefined;

/** Returns what stands for a plain object, and throws if it is one of Temporal's. */
export function notTemporal<T>(object: T): T {
  const tag = (object as Tagged)?.[Symbol.toStringTag];
  return tag && /^Temporal/.test(tag) ? refuse("a plain object", tag) : object;
}

/** The amounts of a `Temporal.Duration` that are not zero, or else the object itself. */
export function plainAmounts(object: object): Record<string, unknown> {
  const fields = object as Record<string, number>;
  const tag = (object as Tagged)?.[Symbol.toStringTag];
  if (!tag) return fields;
  return tag === "Temporal.Duration" ? amountsOfTemporal(fields) : notTemporal(fields);
}

function amountsOfTemporal(fields: Record<string, number>): Record<string, unknown> {
  const amounts: Record<string, unknown> = {};
  for (const { plural, ms } of UNITS) {
    const fraction = ms > 1 ? 0 : (fields.microseconds * 1000 + fields.nanoseconds) / 1e6;
    const amount = fields[plural] + fraction;
    if (amount) amounts[plural] = amount;
  }
  return amounts;
}
