/** Moves a duration's length between its units. */

import { addDecimals } from "../core/numbers";
import { MILLISECOND, UNITS, WEEK, type Amounts, type Unit } from "../core/units";
import { CASUAL, type ConversionMatrix } from "./matrices";

/** The amount of each unit, by rank. It has holes for the units that are not in use. */
type Ledger = number[];

function convert(amount: number, from: Unit, to: Unit, matrix: ConversionMatrix): number {
  if (from === to) return amount;
  return from.rank < to.rank
    ? amount * matrix[from.plural][to.plural]
    : amount / matrix[to.plural][from.plural];
}

/** The whole length in one unit, each amount converted directly. */
export function totalIn(target: Unit, amounts: Amounts, matrix: ConversionMatrix): number {
  let total = 0;
  for (const unit of UNITS) {
    const amount = amounts[unit.plural];
    if (amount) total = addDecimals(total, convert(amount, unit, target, matrix));
  }
  return total;
}

function toAmounts(ledger: Ledger, units: readonly Unit[]): Amounts {
  const amounts: Amounts = {};
  for (const unit of units) amounts[unit.plural] = ledger[unit.rank];
  return amounts;
}

/** Moves each unit's fraction into the next shorter unit. */
function spillFractions(ledger: Ledger, units: readonly Unit[], matrix: ConversionMatrix): void {
  for (let index = 0; index + 1 < units.length; index++) {
    const from = units[index];
    // Half a casual month is 15 days, which two weeks would fall short of.
    const skipsWeeks = matrix === CASUAL && units[index + 1] === WEEK;
    const to = (skipsWeeks && units[index + 2]) || units[index + 1];
    const whole = Math.trunc(ledger[from.rank]) + 0;
    const fraction = addDecimals(ledger[from.rank], -whole);
    ledger[from.rank] = whole;
    ledger[to.rank] = addDecimals(ledger[to.rank], convert(fraction, from, to, matrix));
  }
}

/** Carries overflow into longer units, and borrows from them, until all amounts share a sign. */
function carryOverflow(ledger: Ledger, units: readonly Unit[], matrix: ConversionMatrix): void {
  const sign = totalIn(MILLISECOND, toAmounts(ledger, units), matrix) < 0 ? -1 : 1;
  const move = (count: number, short: Unit, long: Unit): void => {
    ledger[long.rank] = addDecimals(ledger[long.rank], count);
    ledger[short.rank] = addDecimals(ledger[short.rank], -convert(count, long, short, matrix));
  };
  const carry = (short: Unit, long: Unit): void =>
    move(sign * Math.floor(convert(sign * ledger[short.rank], short, long, matrix)), short, long);
  const carryAlong = (chain: readonly Unit[]): void => {
    for (let index = chain.length - 1; index > 0; index--) carry(chain[index], chain[index - 1]);
  };

  const monthly = units.filter((unit) => unit.months);
  const [bridge, ...shorter] = units.filter((unit) => unit.rank > WEEK.rank);
  if (matrix !== CASUAL || !bridge || !monthly.length) return carryAlong(units);

  // Casual ratios disagree: 4 weeks are a month but not 30 days, and 12 months are not 365 days.
  // A chain of carries would change the length, so days go to each longer unit directly.
  const hasWeeks = units.includes(WEEK);
  if (hasWeeks) move(-ledger[WEEK.rank], bridge, WEEK);
  carryAlong([bridge, ...shorter]);
  carryAlong(sign * ledger[bridge.rank] < 0 ? [...monthly, bridge] : monthly);
  for (const unit of monthly) carry(bridge, unit);
  if (hasWeeks) carry(bridge, WEEK);
}

/** The same length in the same units, each within its usual range where a longer one is present. */
export function normalizeAmounts(amounts: Amounts, matrix: ConversionMatrix): Amounts {
  const units = UNITS.filter((unit) => unit.plural in amounts);
  const ledger = UNITS.map((unit) => amounts[unit.plural] ?? 0);
  carryOverflow(ledger, units, matrix);
  spillFractions(ledger, units, matrix);
  return { ...amounts, ...toAmounts(ledger, units) };
}

/** The same length in other units, of which only the shortest has a fraction. */
export function shiftAmounts(
  amounts: Amounts,
  wanted: readonly Unit[],
  matrix: ConversionMatrix,
): Amounts {
  const targets = UNITS.filter((unit) => wanted.includes(unit));
  const last = targets[targets.length - 1];
  if (targets.length === 1) return { [last.plural]: totalIn(last, amounts, matrix) };

  // Working in the shortest unit given, and dividing once at the end, keeps whole amounts exact.
  const sources = UNITS.filter((unit) => amounts[unit.plural]);
  const finest = sources.filter((unit) => unit.rank > last.rank && !unit.months).pop();
  const units = finest && matrix === CASUAL ? [...targets, finest] : targets;

  const ledger = UNITS.map(() => 0);
  const deposit = (amount: number, from: Unit, to: Unit): void => {
    ledger[to.rank] = addDecimals(ledger[to.rank], convert(amount, from, to, matrix));
  };
  for (const from of sources) {
    const to = (from.months ? targets : units).find((unit) => unit.rank >= from.rank);
    deposit(amounts[from.plural] as number, from, to ?? last);
  }
  spillFractions(ledger, units, matrix);
  carryOverflow(ledger, units, matrix);
  spillFractions(ledger, targets, matrix);
  if (finest) deposit(ledger[finest.rank], finest, last);
  return toAmounts(ledger, targets);
}
