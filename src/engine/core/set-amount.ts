import { DAY, HOUR, MILLISECOND, MINUTE, MONTH, SECOND, type Amounts, type Unit } from "./units";

/**
 * Sets the amount of a unit. A named property is several times faster to set than a computed one.
 */
export function setAmount(amounts: Amounts, unit: Unit, amount: number): void {
  if (unit === HOUR) amounts.hours = amount;
  else if (unit === MINUTE) amounts.minutes = amount;
  else if (unit === SECOND) amounts.seconds = amount;
  else if (unit === DAY) amounts.days = amount;
  else if (unit === MILLISECOND) amounts.milliseconds = amount;
  else if (unit === MONTH) amounts.months = amount;
  else amounts[unit.plural] = amount;
}
