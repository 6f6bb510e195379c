import { plainAmounts } from "../calendar/temporal";
import { refuse, refuseInvalid } from "../core/errors";
import { addDecimals, toAmount } from "../core/numbers";
import { hasOwn } from "../core/objects";
import { unitOfKey, type Amounts } from "../core/units";
import { amountsOf, ledgerOf, unitSetOf } from "./ledger";

/** Reads an object's own keys as units. Unknown keys and values that are not numbers throw. */
export function readAmounts(object: unknown): Amounts {
  if (typeof object !== "object" || !object)
    refuse("an object of amounts, such as { days: 1 }", object);
  const given = plainAmounts(object);
  const amounts: Amounts = {};
  for (const name in given) {
    const value = given[name];
    if (value == null || !hasOwn(given, name)) continue;
    amounts[unitOfKey(given, name).plural] = toAmount(value);
  }
  return amounts;
}

/** Applies a function to each amount. */
export function mapAmounts(
  amounts: Amounts,
  change: (amount: number, unit: keyof Amounts) => number,
): Amounts {
  const result: Amounts = {};
  for (const name in amounts) {
    const unit = name as keyof Amounts;
    if (hasOwn(amounts, unit)) result[unit] = toAmount(change(amounts[unit] as number, unit));
  }
  return result;
}

/** Adds (1) or subtracts (-1) unit by unit. The result has the units of both. */
export function combineAmounts(a: Amounts, b: Amounts, sign: number): Amounts {
  const sums = ledgerOf(a);
  ledgerOf(b).forEach((amount, rank) => (sums[rank] = addDecimals(sums[rank], sign * amount)));
  return amountsOf(sums, unitSetOf(a) | unitSetOf(b));
}

export function withoutZeros(amounts: Amounts): Amounts {
  const result: Amounts = {};
  for (const name in amounts) {
    const amount = amounts[name as keyof Amounts];
    if (amount && hasOwn(amounts, name)) result[name as keyof Amounts] = amount;
  }
  return result;
}

/** Whether each amount of one is that of the other, where a missing unit counts as zero. */
function isMatchedBy(amounts: Amounts, others: Amounts): boolean {
  for (const name in amounts) {
    const unit = name as keyof Amounts;
    if (hasOwn(amounts, unit) && amounts[unit] !== (others[unit] ?? 0)) return false;
  }
  return true;
}

export function areSameAmounts(a: Amounts, b: Amounts): boolean {
  return isMatchedBy(a, b) && isMatchedBy(b, a);
}

/** What our durations and Luxon's have in common. */
interface DurationValue {
  isLuxonDuration?: true;
  invalid: { reason: string; explanation?: string | null } | null;
  values: Amounts;
}

/** The object of amounts in anything that stands for a duration. Its keys are not checked yet. */
export function amountsIn(duration: unknown): Record<string, unknown> {
  if (typeof duration === "number") return { milliseconds: duration };
  if (typeof duration !== "object" || !duration) {
    const hint = typeof duration === "string" ? " (see toDuration for text)" : "";
    refuse(`a Duration, an object of amounts or a number of milliseconds${hint}`, duration);
  }
  if (!(duration as DurationValue).isLuxonDuration) return plainAmounts(duration);
  const { invalid, values } = duration as DurationValue;
  return invalid ? refuseInvalid("duration", invalid) : values;
}
