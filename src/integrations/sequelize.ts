/**
 * Columns for Sequelize 6 on PostgreSQL that read and write `DateOnly` and `DateTime`.
 * @packageDocumentation
 */

import {
  DataTypes,
  Utils,
  type DataType,
  type Model,
  type ModelAttributeColumnOptions,
} from "sequelize";
import { DateOnly, DateTime, toDateOnly, toDateTime, type DateLike } from "zonewise";

/** Options for a column. Those of Sequelize, such as `allowNull` and `defaultValue`, pass through. */
export interface ColumnOptions extends Omit<ModelAttributeColumnOptions, "type" | "get" | "set"> {
  /** Takes only values of the column's own class, in place of anything that converts to it. */
  strict?: boolean | undefined;
}

/** How one of the two classes is stored. */
interface Kind {
  name: string;
  sqlType: string;
  isOwn(value: unknown): boolean;
  convert(value: DateLike): DateOnly | DateTime;
}

const DATE_ONLY: Kind = {
  name: "DateOnly",
  sqlType: "DATE",
  isOwn: DateOnly.isDateOnly,
  convert: (value) => toDateOnly(value),
};

const DATE_TIME: Kind = {
  name: "DateTime",
  sqlType: "TIMESTAMP WITH TIME ZONE",
  isOwn: (value) => value instanceof DateTime,
  convert: (value) => toDateTime(value, { precision: "nanosecond" }),
};

/** PostgreSQL has no signed years: it counts back from 1 BC, and writes far years in full. */
const POSTGRES_YEAR = /^(\d{4,7})(-\d\d-\d\d.*?)( BC)?$/;

function toPostgres(value: DateOnly | DateTime): string {
  const inUTC = value instanceof DateTime ? value.toUTC() : value;
  const year = String(inUTC.year > 0 ? inUTC.year : 1 - inUTC.year).padStart(4, "0");
  return `${inUTC.toISO()}`.replace(/^[+-]?\d+/, year) + (inUTC.year > 0 ? "" : " BC");
}

function fromPostgres(raw: DateLike): DateLike {
  const [, digits, rest, isBC] = (typeof raw === "string" && POSTGRES_YEAR.exec(raw)) || [];
  if (!isBC && !(digits?.length > 4)) return raw;
  const year = isBC ? 1 - +digits : +digits;
  return (year < 0 ? "-" : "+") + String(Math.abs(year)).padStart(6, "0") + rest;
}

/** `null`, and SQL such as `fn("now")`, are Sequelize's to deal with. */
function isNoDate(value: unknown): boolean {
  return value == null || value instanceof (Utils.SequelizeMethod as unknown as typeof Object);
}

/** Sequelize's own date types would take our values in `where` for objects of Moment's fields. */
function dataType(kind: Kind, toText: (value: unknown) => string): DataType {
  const Abstract = (DataTypes.ABSTRACT as unknown as typeof Object).prototype
    .constructor as typeof Object;
  class ZonewiseType extends Abstract {
    key = `ZONEWISE_${kind.name}`;
    toSql = (): string => kind.sqlType;
    _stringify = toText;
  }
  return new ZonewiseType() as unknown as DataType;
}

function column(
  kind: Kind,
  name: string,
  { strict, ...options }: ColumnOptions,
): ModelAttributeColumnOptions {
  if (typeof name !== "string") throw new TypeError("A column needs the name of its attribute");
  const read = (raw: unknown): DateOnly | DateTime => kind.convert(fromPostgres(raw as DateLike));
  const toText = (value: unknown): string => {
    const converted = read(value);
    if (converted.isValid) return toPostgres(converted);
    throw new TypeError(
      `${name} cannot hold this value: ${converted.invalidExplanation ?? converted.invalidReason}`,
    );
  };

  return {
    ...options,
    type: dataType(kind, toText),
    get(this: Model): unknown {
      const raw: unknown = this.getDataValue(name);
      return isNoDate(raw) ? raw : read(raw);
    },
    set(this: Model, value: unknown): void {
      if (isNoDate(value)) return this.setDataValue(name, value);
      if (strict && !kind.isOwn(value)) {
        throw new TypeError(
          `${name} takes only a ${kind.name}; convert the value with to${kind.name}`,
        );
      }
      // The driver gives a Date where we store text. Writing the same instant is no change.
      const held: unknown = this.getDataValue(name);
      const text = toText(value);
      if (!(held instanceof Date && toText(held) === text)) this.setDataValue(name, text);
    },
  };
}

/**
 * A `DATE` column whose attribute is a `DateOnly`. `name` is the attribute's own.
 *
 * @example
 * ```ts
 * dateOnlyColumn("birthday", { strict: true, allowNull: false }).allowNull; // => false
 * ```
 */
export function dateOnlyColumn(
  name: string,
  options: ColumnOptions = {},
): ModelAttributeColumnOptions {
  return column(DATE_ONLY, name, options);
}

/**
 * A `TIMESTAMP WITH TIME ZONE` column whose attribute is a `DateTime` in the default zone. `name`
 * is the attribute's own. Microseconds are stored, and milliseconds are read back.
 */
export function dateTimeColumn(
  name: string,
  options: ColumnOptions = {},
): ModelAttributeColumnOptions {
  return column(DATE_TIME, name, options);
}
