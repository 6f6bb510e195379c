import { ConflictingSpecificationError } from "../core/errors";
import { toAmount } from "../core/numbers";
import { hasOwn } from "../core/objects";
import { findKey } from "../core/units";
import { notTemporal } from "./temporal";

/** A wall time as a caller or a parser gives it: unchecked, and with any field left out. */
export interface Fields {
  year?: number;
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
  millisecond?: number;
  quarter?: number;
  ordinal?: number;
  weekYear?: number;
  weekNumber?: number;
  weekday?: number;
  /** Whether the week fields follow the locale's rule and not ISO's. */
  inLocalWeeks?: boolean;
}

export type FieldName = Exclude<keyof Fields, "inLocalWeeks" | "quarter">;

export const TIME_FIELDS = ["hour", "minute", "second", "millisecond"] as const;
const WEEK_FIELDS = ["weekYear", "weekNumber", "weekday"] as const;

/** The three ways to name a day, each as its fields from the largest down. */
export const BY_MONTH: readonly FieldName[] = ["year", "month", "day", ...TIME_FIELDS];
export const BY_WEEK: readonly FieldName[] = [...WEEK_FIELDS, ...TIME_FIELDS];
const BY_ORDINAL: readonly FieldName[] = ["year", "ordinal", ...TIME_FIELDS];

export const ALL_FIELDS: readonly FieldName[] = [...BY_MONTH, "ordinal", ...WEEK_FIELDS];

type Spelling = [field: FieldName | "quarter", isLocal?: boolean];

function listSpellings(): Map<unknown, Spelling> {
  const spellings = new Map<unknown, Spelling>();
  for (const field of [...ALL_FIELDS, "quarter"] as const) {
    for (const name of [field.toLowerCase(), field.toLowerCase() + "s"]) {
      spellings.set(name, [field]);
      if (name.startsWith("week")) spellings.set("local" + name, [field, true]);
    }
  }
  return spellings;
}

const SPELLINGS = /* @__PURE__ */ listSpellings();

/** The options that early versions of Luxon took among the fields. */
const EARLY_OPTIONS = ["zone", "locale", "numberingSystem", "outputCalendar"];

/** Fields, with any options that stood among them. */
export interface FieldsWithOptions extends Fields {
  options?: Record<string, unknown>;
}

/** Reads an object's own keys as fields. Unknown keys and values that are not numbers throw. */
export function readFields(object: Record<string, unknown>): FieldsWithOptions {
  const fields = emptyFields();
  notTemporal(object);
  for (const key in object) {
    const value = object[key];
    if (value == null || !hasOwn(object, key)) continue;
    // Stores to named properties are several times faster than stores under a computed key.
    if (key === "year") fields.year = toAmount(value);
    else if (key === "month") fields.month = toAmount(value);
    else if (key === "day") fields.day = toAmount(value);
    else if (key === "hour") fields.hour = toAmount(value);
    else if (key === "minute") fields.minute = toAmount(value);
    else if (key === "second") fields.second = toAmount(value);
    else readRareField(fields, object, key);
  }
  return fields;
}

function readRareField(
  fields: FieldsWithOptions,
  object: Record<string, unknown>,
  key: string,
): void {
  const value = object[key];
  if (EARLY_OPTIONS.includes(key)) {
    (fields.options ??= {})[key] = value;
    return;
  }
  const [field, isLocal = false] = findKey(SPELLINGS, object, key);
  const amount = toAmount(value);
  if (field.startsWith("week")) {
    if (fields.inLocalWeeks === !isLocal) conflict("local week fields", "ISO week fields");
    fields.inLocalWeeks = isLocal;
  }
  fields[field] = amount;
}

/** Every property is present from the start, so that all such records share one shape. */
function emptyFields(): FieldsWithOptions {
  return {
    year: undefined,
    month: undefined,
    day: undefined,
    hour: undefined,
    minute: undefined,
    second: undefined,
    millisecond: undefined,
    ordinal: undefined,
    weekYear: undefined,
    weekNumber: undefined,
    weekday: undefined,
    inLocalWeeks: undefined,
    options: undefined,
  };
}

/** Lets a quarter choose the month, unless other fields do. `monthsIn` counts from its first. */
export function settleQuarter(fields: Fields, monthsIn = 0): void {
  if (fields.quarter === undefined) return;
  if ((fields.ordinal ?? fields.weekNumber ?? fields.weekYear) === undefined) {
    fields.month ??= fields.quarter * 3 - 2 + monthsIn;
  }
}

/** Tells in which way the fields name their day. Throws if they use two. */
export function dateSystemOf(fields: Fields): readonly FieldName[] {
  const hasMonthOrDay = (fields.month ?? fields.day) !== undefined;
  const hasDate = hasMonthOrDay || (fields.year ?? fields.ordinal) !== undefined;
  if ((fields.weekYear ?? fields.weekNumber) !== undefined) {
    return hasDate ? conflict("weekYear or weekNumber", "year, month, day or ordinal") : BY_WEEK;
  }
  if (fields.ordinal !== undefined) {
    return hasMonthOrDay ? conflict("ordinal", "month or day") : BY_ORDINAL;
  }
  return hasDate || fields.weekday === undefined ? BY_MONTH : BY_WEEK;
}

export function conflict(one: string, other: string): never {
  throw new ConflictingSpecificationError(`Cannot mix ${one} with ${other}`);
}
