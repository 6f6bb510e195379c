import { plainAmounts } from "../calendar/temporal";
import { refuse } from "../core/errors";
import { addDecimals, toAmount } from "../core/numbers";
import { unitNamed, UNITS, type Amounts } from "../core/units";

/** Reads an object's own keys as units. Unknown keys and values that are not numbers throw. */
export function readAmounts(object: unknown): Amounts {
  if (typeof object !== "object" || !object) refuse("an object of units", object);
  const amounts: Amounts = {};
  for (const [name, value] of Object.entries(plainAmounts(object))) {
    if (value != null) amounts[unitNamed(name).plural] = toAmount(value);
  }
  return amounts;
}

/** Applies a function to each amount. */
export function mapAmounts(
  amounts: Amounts,
  change: (amount: number, unit: keyof Amounts) => number,
): Amounts {
  const result: Amounts = {};
  for (const unit of Object.keys(amounts) as (keyof Amounts)[]) {
    result[unit] = toAmount(change(amounts[unit] as number, unit));
  }
  return result;
}

/** Adds (1) or subtracts (-1) unit by unit. The result has the units of both. */
export function combineAmounts(a: Amounts, b: Amounts, sign: number): Amounts {
  const result: Amounts = {};
  for (const { plural } of UNITS) {
    if (plural in a || plural in b) {
      result[plural] = addDecimals(a[plural] ?? 0, sign * (b[plural] ?? 0));
    }
  }
  return result;
}

export function withoutZeros(amounts: Amounts): Amounts {
  return Object.fromEntries(Object.entries(amounts).filter(([, amount]) => amount));
}

/** What our durations and Luxon's have in common. */
interface DurationValue {
  isLuxonDuration?: true;
  invalidReason: string | null;
  values: Amounts;
}

/** The object of amounts in anything that stands for a duration. Its keys are not checked yet. */
export function amountsIn(duration: unknown): Record<string, unknown> {
  if (typeof duration === "number") return { milliseconds: duration };
  if (typeof duration !== "object" || !duration) refuse("a duration", duration);
  if (!(duration as DurationValue).isLuxonDuration) return plainAmounts(duration);
  const { invalidReason, values } = duration as DurationValue;
  return invalidReason ? refuse("a valid duration", invalidReason) : values;
}
