/**
 * A ledger is an array of a duration's amounts, indexed by the rank of each unit: years are at 0,
 * and milliseconds at 8. Engines handle such an array, and properties that the code spells out,
 * several times faster than properties under a computed key.
 */

import { hasOwn } from "../core/objects";
import { unitNamed, type Amounts, type UnitSet } from "../core/units";

export type Ledger = number[];

export function ledgerOf(amounts: Amounts): Ledger {
  return [
    amounts.years ?? 0,
    amounts.quarters ?? 0,
    amounts.months ?? 0,
    amounts.weeks ?? 0,
    amounts.days ?? 0,
    amounts.hours ?? 0,
    amounts.minutes ?? 0,
    amounts.seconds ?? 0,
    amounts.milliseconds ?? 0,
  ];
}

/** The units that are present, including those whose amount is zero. */
export function unitSetOf(amounts: Amounts): UnitSet {
  let set = 0;
  for (const name in amounts) if (hasOwn(amounts, name)) set |= 1 << unitNamed(name).rank;
  return set;
}

/** Writes the units of a set into amounts. */
export function amountsOf(ledger: Ledger, set: UnitSet, amounts: Amounts = {}): Amounts {
  if (set & (1 << 0)) amounts.years = ledger[0];
  if (set & (1 << 1)) amounts.quarters = ledger[1];
  if (set & (1 << 2)) amounts.months = ledger[2];
  if (set & (1 << 3)) amounts.weeks = ledger[3];
  if (set & (1 << 4)) amounts.days = ledger[4];
  if (set & (1 << 5)) amounts.hours = ledger[5];
  if (set & (1 << 6)) amounts.minutes = ledger[6];
  if (set & (1 << 7)) amounts.seconds = ledger[7];
  if (set & (1 << 8)) amounts.milliseconds = ledger[8];
  return amounts;
}
