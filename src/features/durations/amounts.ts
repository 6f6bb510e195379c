import {
  DAY,
  HOUR,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  type Amounts,
  type Unit,
} from "../../engine/core/units";

/** Stores to named properties are several times faster than stores under a computed key. */
export function setAmount(amounts: Amounts, unit: Unit, amount: number): void {
  if (unit === HOUR) amounts.hours = amount;
  else if (unit === MINUTE) amounts.minutes = amount;
  else if (unit === SECOND) amounts.seconds = amount;
  else if (unit === DAY) amounts.days = amount;
  else if (unit === MILLISECOND) amounts.milliseconds = amount;
  else if (unit === MONTH) amounts.months = amount;
  else amounts[unit.plural] = amount;
}

/** The digits after the seconds' decimal mark as milliseconds, with any fraction of one. */
export function fractionInMs(digits: string): number {
  return +`${digits.padEnd(3, "0").slice(0, 3)}.${digits.slice(3)}`;
}
