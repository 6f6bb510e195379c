// Sequelize looks up a condition's column only for a plain key in a model's own `where`. Without
// the column, a date could not be compared with a time, nor a time be spelled for SQLite.

import { Op, Utils } from "sequelize";
import { isColumnType } from "./column-type";
import { forColumn, holdsUnknownObject, isSequelizeDateType } from "./convert";
import {
  isNullOrSQL,
  isPlainObject,
  wrap,
  type AnyModel,
  type Comparison,
  type Field,
  type QueryInterface,
} from "./internals";
import { isSpan, kindOf } from "./kinds";

const LIST_OPERATORS = ["between", "notBetween", "in", "notIn"] as const;

/** Sequelize finds no items in one of our values, and then matches no row, or every row. */
function requireLists(condition: unknown): void {
  if (!isPlainObject(condition)) return;
  for (const name of LIST_OPERATORS) {
    const value = condition[Op[name]];
    if (isSpan(value) || kindOf(value))
      throw new TypeError(`Op.${name} takes an array, not ${String(value)}`);
  }
}

function fieldIn(model: AnyModel | undefined, column: string): Field | undefined {
  return (Object.values(model?.rawAttributes ?? {}) as Field[]).find(
    ({ field }) => field === column,
  );
}

/** The models for which `alias` could stand in a query on `model`. */
function modelsCalled(alias: string, model: AnyModel): AnyModel[] {
  const target = model.associations[alias]?.target as AnyModel | undefined;
  const isItself = model.name === alias || model.tableName === alias;
  return [...(target ? [target] : []), ...(isItself ? [model] : [])];
}

/** The column that `at`, `Child.at` or `Child->Toy.at` names, unless its type is in doubt. */
function fieldAt(path: string, model: AnyModel | undefined, all: AnyModel[]): Field | undefined {
  const [column, alias, ...parents] = path.split(/\.|->/).reverse();
  if (!alias) return fieldIn(model, column);
  const near = model && !parents.length ? modelsCalled(alias, model) : [];
  const candidates = near.length ? near : all.flatMap((other) => modelsCalled(alias, other));
  const fields = candidates.flatMap((candidate) => fieldIn(candidate, column) ?? []);
  return fields.every(({ type }) => type?.key === fields[0].type?.key) ? fields[0] : undefined;
}

export function findColumnsOfConditions(queries: QueryInterface, models: () => AnyModel[]): void {
  const generator = queries.queryGenerator;

  // Sequelize often fails to pass the model on. It writes a query's SQL in one synchronous run.
  let current: AnyModel | undefined;
  function within<Result>(model: AnyModel | undefined, write: () => Result): Result {
    const outer = current;
    current = model ?? outer;
    try {
      return write();
    } finally {
      current = outer;
    }
  }

  function fieldNamedBy(key: unknown): Field | undefined {
    const name = key instanceof Utils.Col ? key.col : key;
    if (typeof name === "string") return fieldAt(name.replace(/^\$|\$$/g, ""), current, models());
    return isPlainObject(key) ? key : undefined;
  }

  /** What Sequelize does with text on its own columns stays as it is. */
  function dateFieldFor(key: unknown, value: unknown): Field | undefined {
    const field = fieldNamedBy(key);
    const type = field?.type;
    const needsField =
      isColumnType(type) ||
      (isSequelizeDateType(type) && holdsUnknownObject(value)) ||
      // A row holds its key as a `Date`, which a driver would bind in a spelling of its own.
      (type?.key === "DATE" && value instanceof Date);
    return needsField ? field : undefined;
  }

  wrap(generator, "whereItemQuery", (whereItemQuery, key, value, options = {}) =>
    within(options.model, () => {
      requireLists(value);
      const field = generator._findField(key, options) ? undefined : dateFieldFor(key, value);
      return whereItemQuery(key, value, field ? { ...options, field } : options);
    }),
  );

  wrap(generator, "handleSequelizeMethod", (handle, sql, table, model, ...rest) =>
    within(model, () => {
      if (!(sql instanceof Utils.Where)) return handle(sql, table, model, ...rest);
      const { attribute, comparator, logic } = sql as unknown as Comparison;
      requireLists({ [comparator]: logic });
      // An object of operators goes on to `whereItemQuery`.
      const field = isPlainObject(logic) ? undefined : dateFieldFor(attribute, logic);
      const copy = field && (Object.create(sql) as Comparison);
      if (copy) copy.logic = spell(logic, field);
      return handle(copy ?? sql, table, model, ...rest);
    }),
  );

  wrap(queries, "update", (update, row, ...rest) =>
    within(row.constructor as AnyModel, () => update(row, ...rest)),
  );

  for (const name of ["increment", "decrement"] as const) {
    wrap(queries, name, (change, model, table, where, amounts, timestamps, options) => {
      const spelled = Object.entries(timestamps).map(([column, time]) => {
        const field = fieldIn(model, column);
        return [column, field ? spell(time, field) : time] as const;
      });
      return within(model, () =>
        change(model, table, where, amounts, Object.fromEntries(spelled), options),
      );
    });
  }
}

/** Converts ahead for a place where Sequelize escapes a value without its column. */
function spell(value: unknown, field: Field): unknown {
  if (Array.isArray(value)) return value.map((item) => spell(item, field));
  if (isNullOrSQL(value)) return value;
  return isColumnType(field.type) ? field.type.toText(value) : forColumn(value, field);
}
