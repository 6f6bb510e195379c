import type { Sequelize } from "sequelize";
import { isColumnType } from "./column-type";
import { findColumnsOfConditions } from "./conditions";
import { forAnyOrAll, forColumn, forSQL, isSequelizeDateType } from "./convert";
import { databaseOf, type Database } from "./database";
import { keepExactTimes } from "./exact-times";
import {
  isPlainObject,
  wrap,
  type AnyModel,
  type Field,
  type Internals,
  type QueryGenerator,
  type Type,
} from "./internals";
import { DATE_TIME, kindOf, readValid } from "./kinds";
import { adaptModel } from "./models";

const registered = /* @__PURE__ */ new WeakSet<object>();

/**
 * Makes one Sequelize instance take our values wherever it takes a `Date`, on any date column.
 * Call it before the first query: without it, Sequelize compares its own columns with today in
 * place of the value given.
 *
 * @throws `TypeError` if the argument is not an instance of Sequelize 6, or if one of its models
 * has a column of ours that the dialect does not support.
 *
 * @example
 * ```ts
 * import { DataTypes, Sequelize } from "sequelize";
 *
 * const sequelize = registerZonewise(new Sequelize({ dialect: "postgres" }));
 * const Invoice = sequelize.define("Invoice", { due: DataTypes.DATEONLY });
 * Invoice.build({ due: DateOnly.fromISO("2024-05-06") }).get("due"); // => "2024-05-06"
 * ```
 */
export function registerZonewise<Instance extends Sequelize>(sequelize: Instance): Instance {
  checkInstance(sequelize);
  if (registered.has(sequelize)) return sequelize;
  registered.add(sequelize);

  const internals = sequelize as unknown as Sequelize & Internals;
  const database = databaseOf(internals);
  const models = (): AnyModel[] => Object.values(sequelize.models) as AnyModel[];
  const withoutColumn = (value: unknown): unknown => forSQL(value, database, models);

  convertValues(internals.queryInterface.queryGenerator, database, withoutColumn);
  convertParameters(sequelize, withoutColumn);
  findColumnsOfConditions(internals.queryInterface, models);
  keepExactTimes(internals, database.zone);
  adaptTypes(internals, database);
  for (const model of models()) {
    model.refreshAttributes();
    adaptModel(model);
  }
  internals.addHook("afterDefine", adaptModel);
  return sequelize;
}

/** We wrap methods that are internal to Sequelize 6, and other versions do not call them. */
function checkInstance(sequelize: Sequelize): void {
  if (typeof sequelize?.getQueryInterface !== "function")
    throw new TypeError("registerZonewise takes an instance of Sequelize");
  const { version } = sequelize.constructor as { version?: string };
  if (version && !version.startsWith("6."))
    throw new TypeError(`registerZonewise supports Sequelize 6, but this is Sequelize ${version}`);
}

/** Every value that a model sends goes through `escape` or `format`. */
function convertValues(
  generator: QueryGenerator,
  { dialect }: Database,
  withoutColumn: (value: unknown) => unknown,
): void {
  const convert = (value: unknown, field: Field | undefined): unknown =>
    field?.type?.key ? forColumn(value, field) : withoutColumn(value);

  wrap(generator, "escape", (escape, value, field, options) => {
    const list = field && forAnyOrAll(value, field);
    return list ? escape(list) : escape(convert(value, field), field, options);
  });
  wrap(generator, "format", (format, value, field, ...rest) =>
    format(convert(value, field), field, ...rest),
  );

  const forJSONPath = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(forJSONPath);
    const kind = kindOf(value);
    if (!kind) return value;
    const valid = readValid(kind, value, "The query");
    if (kind !== DATE_TIME) return valid.toJSON();
    // For a `Date`, Sequelize casts the text to a time, which only PostgreSQL can do.
    if (dialect === "postgres") return new Date(+valid);
    throw new TypeError("This database compares times in JSON as text; pass the text to look for");
  };
  wrap(generator, "_toJSONValue", (toJSONValue, value) => toJSONValue(forJSONPath(value)));
}

/** Replacements and bound values, in `query`'s options or beside its SQL. */
function convertParameters(sequelize: Sequelize, convert: (value: unknown) => unknown): void {
  function converted(holder: unknown): unknown {
    if (!isPlainObject(holder)) return holder;
    const copy = { ...holder };
    for (const key of ["replacements", "bind", "values"]) {
      const values = holder[key];
      if (Array.isArray(values)) copy[key] = convert(values);
      if (isPlainObject(values)) {
        const entries = Object.entries(values).map(([name, value]) => [name, convert(value)]);
        copy[key] = Object.fromEntries(entries);
      }
    }
    return copy;
  }
  const target = sequelize as { query(sql: unknown, options?: unknown): Promise<unknown> };
  wrap(target, "query", async (query, sql, options) => query(converted(sql), converted(options)));
}

/** Tells our types the database, and makes Sequelize's types convert when an attribute is set. */
function adaptTypes(sequelize: Internals, database: Database): void {
  wrap(sequelize, "normalizeDataType", (normalize, given) => {
    const type = normalize(given);
    if (isColumnType(type)) return type.on(database);
    if (!isSequelizeDateType(type)) return type;
    // A copy, since another instance may share the type.
    const prototype = Object.getPrototypeOf(type) as Type;
    return Object.assign(Object.create(prototype) as Type, type, {
      _sanitize(value: unknown, options: unknown): unknown {
        const converted = forColumn(value, { type });
        return prototype._sanitize ? prototype._sanitize(converted, options) : converted;
      },
    });
  });
}
