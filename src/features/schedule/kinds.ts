/**
 * Recognises schedules without `instanceof`, which would put their classes in every bundle and
 * would miss those from another copy of this library. Of these, only the public API may be used.
 */

import { invalidOf, Value } from "../../api/value";
import { refuseInvalid } from "../../engine/core/errors";
import { scheduleKindOf } from "./arguments";
import type { Periods } from "./periods/periods";
import type { Recurrence } from "./recurrence/recurrence";

/** Whether a schedule comes from this copy of the library. */
export const isOurs = (value: unknown): boolean => value instanceof Value;

export const isPeriods = (value: unknown): value is Periods => scheduleKindOf(value) === "Periods";

export const isRecurrence = (value: unknown): value is Recurrence<unknown> =>
  scheduleKindOf(value) === "Recurrence";

/** Throws for an invalid recurrence, which the message calls `name`. */
export function checkRecurrence(recurrence: Recurrence<unknown>, name: string): void {
  if (!recurrence.isValid) refuseInvalid(name, invalidOf(recurrence));
}
