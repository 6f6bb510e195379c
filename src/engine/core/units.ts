import { memoize } from "./cache";
import { InvalidUnitError, isValueObject, quote, refuse } from "./errors";

export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;
export const NANOS_PER_MS = 1e6;

/** A unit of the calendar or the clock. */
export type DateTimeUnit =
  "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond";

/** The name under which a duration holds a unit. */
export type PluralUnit = `${DateTimeUnit}s`;

/** The amounts of a duration. A unit that is absent differs from one that is zero. */
export type Amounts = { [Name in PluralUnit]?: number };

/** A unit, with what arithmetic needs to know about it. */
export interface Unit {
  readonly singular: DateTimeUnit;
  readonly plural: PluralUnit;
  /** The place in `UNITS`: a higher rank is a shorter unit. */
  readonly rank: number;
  /** The length in calendar months, or 0 for weeks and shorter units. */
  readonly months: number;
  /** The length in calendar days for weeks and days, or else 0. */
  readonly days: number;
  /** The casual length, in which a month has 30 days of 24 hours. */
  readonly ms: number;
}

function defineUnit(rank: number, singular: DateTimeUnit, ms: number, months = 0, days = 0): Unit {
  return { singular, plural: `${singular}s`, rank, months, days, ms };
}

export const YEAR = /* @__PURE__ */ defineUnit(0, "year", 365 * DAY_MS, 12);
export const QUARTER = /* @__PURE__ */ defineUnit(1, "quarter", 91 * DAY_MS, 3);
export const MONTH = /* @__PURE__ */ defineUnit(2, "month", 30 * DAY_MS, 1);
export const WEEK = /* @__PURE__ */ defineUnit(3, "week", 7 * DAY_MS, 0, 7);
export const DAY = /* @__PURE__ */ defineUnit(4, "day", DAY_MS, 0, 1);
export const HOUR = /* @__PURE__ */ defineUnit(5, "hour", HOUR_MS);
export const MINUTE = /* @__PURE__ */ defineUnit(6, "minute", MINUTE_MS);
export const SECOND = /* @__PURE__ */ defineUnit(7, "second", SECOND_MS);
export const MILLISECOND = /* @__PURE__ */ defineUnit(8, "millisecond", 1);

/** Every unit, longest first. */
export const UNITS: readonly Unit[] = [
  YEAR,
  QUARTER,
  MONTH,
  WEEK,
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  MILLISECOND,
];

const unitsByName = /* @__PURE__ */ UNITS.reduce(
  (table, each) => table.set(each.singular, each).set(each.plural, each),
  new Map<unknown, Unit>(),
);

/** Finds a unit by its singular or plural name, in any letter case. */
export function unitNamed(name: unknown): Unit {
  return unitsByName.get(name) ?? findIgnoringCase(name);
}

/** Finds the unit that is a key of an object of amounts. */
export function unitOfKey(object: object, key: string): Unit {
  return unitsByName.get(key) ?? findKey(unitsByName, object, key);
}

/** Looks up a key of a plain object. If that is a date or the like instead, the error says so. */
export function findKey<T>(table: ReadonlyMap<unknown, T>, object: object, key: string): T {
  const found = table.get(key.toLowerCase());
  if (found) return found;
  if (!isValueObject(object)) throw new InvalidUnitError(key);
  throw new InvalidUnitError(key, `Expected a plain object of units, but got ${quote(object)}`);
}

/** Finds one unit or several, and lists each once, longest first. */
export function unitsNamed(names: unknown): readonly Unit[] {
  return Array.isArray(names) ? unitsIn(setOf(names.map(unitNamed))) : [unitNamed(names)];
}

/** A set of units is a number with one bit for each rank. */
export type UnitSet = number;

export function setOf(units: readonly Unit[]): UnitSet {
  return units.reduce((set, unit) => set | (1 << unit.rank), 0);
}

/** The units of a set, longest first. The list is shared. */
export const unitsIn = /* @__PURE__ */ memoize(512, (set: UnitSet): readonly Unit[] =>
  UNITS.filter((unit) => set & (1 << unit.rank)),
);

/** The slow way to find a unit, which throws if there is none. */
function findIgnoringCase(name: unknown): Unit {
  if (name && typeof name !== "string") refuse("the name of a unit", name, TypeError);
  const found = name && unitsByName.get((name as string).toLowerCase());
  if (!found) throw new InvalidUnitError(name);
  return found as Unit;
}

/** Whether the unit's length depends on the date and the zone. */
export function isCalendarUnit(unit: Unit): boolean {
  return unit.ms >= DAY_MS;
}
