// The methods of a model that look at a value themselves, before any SQL is written.

import type { Model } from "sequelize";
import { isColumnType } from "./column-type";
import { forColumn } from "./convert";
import { POSTGRES } from "./database";
import { isNullOrSQL, wrap, type AnyModel, type Field } from "./internals";
import { DATE_TIME, kindOf } from "./kinds";

export function adaptModel(model: AnyModel): void {
  acceptDateKeys(model);
  recogniseLiveRows(model);
}

/** `findByPk` refuses any object, and associations call it too. */
function acceptDateKeys(model: AnyModel): void {
  function toKey(key: unknown): unknown {
    const field = (model.rawAttributes[model.primaryKeyAttribute] ?? {}) as Field;
    if (!kindOf(key) && !(key instanceof Date)) return key;
    if (isColumnType(field.type)) return field.type.on(POSTGRES).toText(key);
    const converted = forColumn(key, field);
    const isInstant = converted instanceof Date && field.type?.key === "DATE";
    return isInstant ? converted.toISOString() : converted;
  }
  const target = model as { findByPk(key: unknown, options?: unknown): Promise<unknown> };
  wrap(target, "findByPk", async (findByPk, key, options) => findByPk(toKey(key), options));
}

/**
 * Where `deletedAt` has a default, `destroy` does nothing unless the row holds a copy of it, and a
 * driver's `Date` or text is no copy of a `DateTime`.
 */
function recogniseLiveRows(model: AnyModel): void {
  const name = model._timestampAttributes.deletedAt;
  const { type, defaultValue } = (name ? model.rawAttributes[name] : {}) as Field;
  if (!name || isNullOrSQL(defaultValue) || !(kindOf(defaultValue) || isColumnType(type))) return;
  wrap(model.prototype as Model, "destroy", async function (destroy, options) {
    const held: unknown = this.get(name);
    if (held && +DATE_TIME.read(held) === +DATE_TIME.read(defaultValue as object))
      this.setDataValue(name, defaultValue);
    return destroy(options);
  });
}
