/**
 * A duration's amounts by the rank of their units. Engines are several times faster with that, and
 * with properties that the code names, than with properties under a computed key.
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

/** The units that are present, be it as zero. */
export function unitSetOf(amounts: Amounts): UnitSet {
  let set = 0;
  for (const name in amounts) if (hasOwn(amounts, name)) set |= 1 << unitNamed(name).rank;
  return set;
}

/** Writes the units of a set into amounts. */
export function amountsOf(ledger: Ledger, set: UnitSet, amounts: Amounts = {}): Amounts {
  if (set & 1) amounts.years = ledger[0];
  if (set & 2) amounts.quarters = ledger[1];
  if (set & 4) amounts.months = ledger[2];
  if (set & 8) amounts.weeks = ledger[3];
  if (set & 16) amounts.days = ledger[4];
  if (set & 32) amounts.hours = ledger[5];
  if (set & 64) amounts.minutes = ledger[6];
  if (set & 128) amounts.seconds = ledger[7];
  if (set & 256) amounts.milliseconds = ledger[8];
  return amounts;
}
