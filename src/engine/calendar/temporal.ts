/** Temporal's objects have no keys of their own, so read as plain objects they would seem empty. */

import { refuse } from "../core/errors";
import { UNITS } from "../core/units";

type Tagged = { [Symbol.toStringTag]?: string } | null | undefined;

/** The name of a Temporal object's class, such as `"Temporal.Instant"`. */
export function temporalClassOf(value: unknown): string | undefined {
  const tag = (value as Tagged)?.[Symbol.toStringTag];
  return typeof tag === "string" && tag.startsWith("Temporal.") ? tag : undefined;
}

/** Returns an argument that should be a plain object, and throws if it is one of Temporal's. */
export function notTemporal<T>(object: T): T {
  return temporalClassOf(object) ? refuse("a plain object", object) : object;
}

/** The amounts of a `Temporal.Duration` that are not zero, or else the object itself. */
export function plainAmounts(object: object): Record<string, unknown> {
  const fields = object as Record<string, number>;
  const temporalClass = temporalClassOf(object);
  if (!temporalClass) return fields;
  if (temporalClass !== "Temporal.Duration") refuse("a duration", object);
  return amountsOfTemporal(fields);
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
