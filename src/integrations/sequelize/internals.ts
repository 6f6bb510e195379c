// The parts of Sequelize 6 that its types leave out. It has no public way to learn a new class.

import { Utils, type Model, type ModelStatic } from "sequelize";

export type AnyModel = ModelStatic<Model> & {
  _timestampAttributes: { updatedAt?: string; deletedAt?: string };
  refreshAttributes(): void;
};

export interface Type {
  key?: string;
  /** The items of an `ARRAY`. */
  type?: Type;
  /** The bounds of a `RANGE`. */
  options?: { subtype?: Type };
  _sanitize?(value: unknown, options: unknown): unknown;
}

/** A model's attribute. Its type may also be SQL text, which has none of a `Type`'s members. */
export interface Field {
  type?: Type;
  field?: string;
  fieldName?: string;
  defaultValue?: unknown;
  Model?: { sequelize?: Internals };
}

export interface WhereOptions {
  model?: AnyModel | undefined;
  field?: Field | undefined;
}

/** What `where(…)` makes. */
export interface Comparison {
  attribute: object;
  comparator: string | symbol;
  logic: unknown;
}

export interface QueryGenerator {
  /** Writes a value into SQL. */
  escape(value: unknown, field?: Field, options?: unknown): string;
  /** Binds a value to a parameter. */
  format(value: unknown, field: Field | undefined, options: unknown, bind: unknown): string;
  whereItemQuery(key: unknown, value: unknown, options?: WhereOptions): string;
  handleSequelizeMethod(
    sql: unknown,
    table?: unknown,
    model?: AnyModel,
    ...rest: unknown[]
  ): string;
  _findField(key: unknown, options: WhereOptions): Field | undefined;
  _toJSONValue(value: unknown): unknown;
}

type Arithmetic = (
  model: AnyModel,
  table: unknown,
  where: unknown,
  amounts: unknown,
  timestamps: Record<string, unknown>,
  options: unknown,
) => unknown;

export interface QueryInterface {
  queryGenerator: QueryGenerator;
  update(instance: Model, ...rest: unknown[]): unknown;
  increment: Arithmetic;
  decrement: Arithmetic;
}

export type TypeCast = (
  field: { type: string; string(): string | null },
  next: () => unknown,
) => unknown;

export interface Internals {
  options: { dialect: string; timezone: string; dialectOptions?: { typeCast?: TypeCast } };
  connectionManager: { constructor: { _typecast: TypeCast } };
  queryInterface: QueryInterface;
  addHook(name: string, hook: (...args: never[]) => void): void;
  normalizeDataType(type: unknown): Type;
}

type Method<Member> = Member extends (...args: infer Args) => infer Result
  ? { args: Args; result: Result }
  : never;

/** Replaces a method of one object, and of no other, with one that is handed the original. */
export function wrap<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  wrapper: (
    this: Target,
    original: (...args: Method<Target[Name]>["args"]) => Method<Target[Name]>["result"],
    ...args: Method<Target[Name]>["args"]
  ) => Method<Target[Name]>["result"],
): void {
  const original = target[name] as (...args: unknown[]) => never;
  target[name] = function (this: Target, ...args: Method<Target[Name]>["args"]) {
    return wrapper.call(this, original.bind(this), ...args);
  } as Target[Name];
}

export function isPlainObject(value: unknown): value is Record<string | symbol, unknown> {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** `null`, and SQL such as `fn("now")`, are Sequelize's to deal with. */
export function isNullOrSQL(value: unknown): boolean {
  return value == null || value instanceof (Utils.SequelizeMethod as unknown as typeof Object);
}
