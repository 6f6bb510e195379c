/** Moves a duration's length between its units. */

import { addDecimals } from "../core/numbers";
import {
  MONTH,
  QUARTER,
  setOf,
  UNITS,
  unitsIn,
  WEEK,
  YEAR,
  type Amounts,
  type Unit,
  type UnitSet,
} from "../core/units";
import { amountsOf, ledgerOf, unitSetOf, type Ledger } from "./ledger";
import { accuracyOf, type ConversionMatrix } from "./matrices";

/** Years, quarters and months. */
const MONTHLY: UnitSet = /* @__PURE__ */ setOf([YEAR, QUARTER, MONTH]);

export function convert(amount: number, from: Unit, to: Unit, matrix: ConversionMatrix): number {
  if (from === to || !amount) return amount;
  // Between weeks and shorter units, every built-in matrix has the plain ratios.
  if (!from.months && !to.months && accuracyOf(matrix)) {
    return from.rank < to.rank ? amount * (from.ms / to.ms) : amount / (to.ms / from.ms);
  }
  return from.rank < to.rank
    ? amount * matrix[from.plural][to.plural]
    : amount / matrix[to.plural][from.plural];
}

function hasMonths(ledger: Ledger): boolean {
  return !!(ledger[YEAR.rank] || ledger[QUARTER.rank] || ledger[MONTH.rank]);
}

function addTo(ledger: Ledger, unit: Unit, amount: number): void {
  ledger[unit.rank] = addDecimals(ledger[unit.rank], amount);
}

/** The whole length in one unit, each amount converted directly. */
export function totalIn(target: Unit, amounts: Amounts, matrix: ConversionMatrix): number {
  const ledger = ledgerOf(amounts);
  let total = 0;
  for (let rank = 0; rank < ledger.length; rank++) {
    if (ledger[rank])
      total = addDecimals(total, convert(ledger[rank], UNITS[rank], target, matrix));
  }
  return total;
}

/** Moves each unit's fraction, or all of it, into the next shorter unit. */
function spill(
  ledger: Ledger,
  units: readonly Unit[],
  matrix: ConversionMatrix,
  isAll?: boolean,
): void {
  for (let index = 1; index < units.length; index++) {
    const long = units[index - 1];
    const kept = isAll ? 0 : Math.trunc(ledger[long.rank]) + 0;
    const spilled = addDecimals(ledger[long.rank], -kept);
    ledger[long.rank] = kept;
    addTo(ledger, units[index], convert(spilled, long, units[index], matrix));
  }
}

/** Leaves one sign and no overflow, by the ratio between each unit and the next. */
function carryByNeighbours(ledger: Ledger, units: readonly Unit[], matrix: ConversionMatrix): void {
  // A ratio with a fraction leaves one behind, and spilling that can fill a shorter unit again.
  for (let pass = 0, hasCarried = true; hasCarried && pass < UNITS.length; pass++) {
    let total = 0;
    units.forEach((unit, index) => {
      total = addDecimals(convert(total, units[index - 1], unit, matrix), ledger[unit.rank]);
    });
    const sign = total < 0 ? -1 : 1;
    // Borrowing whole weeks can take one month too many, which leaves a unit with the wrong sign.
    if (pass && units.some((unit) => sign * ledger[unit.rank] < 0))
      spill(ledger, units, matrix, true);

    hasCarried = !pass;
    for (let index = units.length - 1; index > 0; index--) {
      const long = units[index - 1];
      const short = units[index];
      const count = sign * Math.floor(convert(sign * ledger[short.rank], short, long, matrix));
      if (!count) continue;
      hasCarried = true;
      addTo(ledger, long, count);
      addTo(ledger, short, -convert(count, long, short, matrix));
    }
    spill(ledger, units, matrix);
  }
}

/**
 * Leaves one sign and no overflow. Casual ratios disagree: 4 weeks are a month but not 30 days, and
 * 12 months are not 365 days. Going from neighbour to neighbour would change the length, so there
 * everything is converted to the shortest unit (the pool), and then divided from the longest down.
 */
function carry(ledger: Ledger, set: number, matrix: ConversionMatrix): void {
  const units = unitsIn(set);
  const lastIndex = units.length - 1;
  const last = units[lastIndex];
  if (accuracyOf(matrix) !== "casual" || lastIndex < 1 || last.rank <= WEEK.rank) {
    return carryByNeighbours(ledger, units, matrix);
  }

  // The shortest unit's amount is kept out of the pool, where its fraction could lose digits.
  const own = ledger[last.rank];
  let pool = 0;
  const take = (count: number, unit: Unit): void => {
    if (!count) return;
    addTo(ledger, unit, -count);
    pool = addDecimals(pool, count * (unit.ms / last.ms));
  };
  const pooled = (unit: Unit): number => addDecimals(pool, own) / (unit.ms / last.ms);

  for (let index = lastIndex - 1, areMonthsCarried = false; index >= 0; index--) {
    const unit = units[index];
    if (unit.months && !areMonthsCarried && hasMonths(ledger)) {
      // Borrow from the months for any missing days first. Only then do twelve months become a year.
      const sign = Math.sign(ledger[unit.rank]);
      const owed = Math.max(0, Math.ceil(-sign * pooled(unit)));
      take(sign * Math.min(sign * ledger[unit.rank], owed), unit);
      carryByNeighbours(ledger, unitsIn(set & MONTHLY), matrix);
      areMonthsCarried = true;
    }
    const amount = ledger[unit.rank];
    const kept = index || amount * pooled(unit) < 0 ? 0 : Math.trunc(amount);
    take(addDecimals(amount, -kept), unit);
    ledger[unit.rank] = kept + 0;
  }
  for (let index = 0; index < lastIndex; index++) {
    take(-Math.trunc(pooled(units[index])), units[index]);
  }
  addTo(ledger, last, pool);
}

/** The same length in the same units, each within its usual range where a longer one is present. */
export function normalizeAmounts(amounts: Amounts, matrix: ConversionMatrix): Amounts {
  const ledger = ledgerOf(amounts);
  const set = unitSetOf(amounts);
  carry(ledger, set, matrix);
  return amountsOf(ledger, set, { ...amounts });
}

/** `shiftAmounts` as a ledger, in which the units that are not wanted have zero. */
export function shiftToLedger(
  amounts: Amounts,
  wanted: readonly Unit[],
  matrix: ConversionMatrix,
): Ledger {
  const ledger = ledgerOf(amounts);
  const sources = unitsIn(unitSetOf(amounts));
  const set = setOf(wanted);
  const targets = unitsIn(set);
  const last = targets[targets.length - 1];
  const isCasual = accuracyOf(matrix) === "casual";
  const move = (from: Unit, to: Unit): void => {
    const amount = ledger[from.rank];
    ledger[from.rank] = 0;
    addTo(ledger, to, convert(amount, from, to, matrix));
  };

  // Working in the shortest unit given, and dividing once at the end, keeps whole amounts exact.
  let finest = last;
  for (const unit of sources) {
    const isFiner = ledger[unit.rank] && !unit.months && unit.rank > last.rank;
    if (isFiner && isCasual && targets.length > 1) finest = unit;
  }
  for (const from of sources) {
    move(from, targets.find((unit) => unit.rank >= from.rank) ?? (from.months ? last : finest));
  }
  if (!isCasual) spill(ledger, targets, matrix);
  carry(ledger, set | (1 << finest.rank), matrix);
  move(finest, last);
  return ledger;
}

/** The same length in other units, of which only the shortest has a fraction. */
export function shiftAmounts(
  amounts: Amounts,
  wanted: readonly Unit[],
  matrix: ConversionMatrix,
): Amounts {
  return amountsOf(shiftToLedger(amounts, wanted, matrix), setOf(wanted));
}

/** Every unit but quarters. */
export const USUAL_UNITS = /* @__PURE__ */ UNITS.filter((unit) => unit !== QUARTER);

/** The same length in the longest units that it fills. */
export function rescaleAmounts(amounts: Amounts, matrix: ConversionMatrix): Amounts {
  // Days must be carried into months and quarters before weeks. Casual months get them first anyway.
  const isDirect = accuracyOf(matrix) === "casual" && !amounts.quarters;
  const ledger = shiftToLedger(
    isDirect ? amounts : normalizeAmounts(amounts, matrix),
    USUAL_UNITS,
    matrix,
  );
  return amountsOf(ledger, setOf(UNITS.filter((unit) => ledger[unit.rank])));
}
