import { DataTypes } from "sequelize";
import type { Type } from "./internals";
import { readValid, type Database, type Kind } from "./kinds";

/** The data type of one of our columns. */
export interface ColumnType extends Type {
  kind: Kind;
  toText(value: unknown): string;
  on(database: Database): ColumnType;
}

export function isColumnType(type: Type | undefined): type is ColumnType {
  return !!type?.key?.startsWith("ZONEWISE_");
}

/** Sequelize's own date types would take our values in `where` for objects of Moment's fields. */
export function columnType(kind: Kind, name: string, database: Database): ColumnType {
  // Sequelize exports its classes behind proxies, which cannot be extended.
  const Abstract = (DataTypes.ABSTRACT as unknown as typeof Object).prototype
    .constructor as typeof Object;
  const toText = (value: unknown): string => kind.write(readValid(kind, value, name), database);
  return Object.assign(new Abstract(), {
    key: `ZONEWISE_${kind.name}`,
    kind,
    toText,
    on: (other: Database) => columnType(kind, name, other),
    toSql: () => kind.sqlType(database),
    _stringify: (value: unknown) =>
      Array.isArray(value) ? toArrayText(value, toText) : toText(value),
  });
}

/** PostgreSQL's text for the list that `Op.any` and `Op.all` take. */
export function toArrayText(items: unknown[], toText: (item: unknown) => unknown): string {
  return `{${items.map((item) => (item == null ? "NULL" : `"${String(toText(item))}"`)).join()}}`;
}
