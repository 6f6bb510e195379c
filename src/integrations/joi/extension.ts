import type { CustomHelpers, Extension, ExtensionRule, Root, Schema } from "joi";
import type { Family, Value } from "./families";

interface SchemaInternals {
  $_addRule(rule: object): Schema;
  $_parent(method: string, ...args: unknown[]): Schema;
}

/** Under `Settings.throwOnInvalid`, bad input must still end as Joi's error. */
function attempt(read: () => Value | undefined): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function toLimit(family: Family, limit: unknown): Value | undefined {
  if (limit === "now") return family.now();
  const value = attempt(() =>
    typeof limit === "string" ? family.readLimit(limit) : family.read(limit),
  );
  return value?.isValid ? value : undefined;
}

function boundRule(
  family: Family,
  type: string,
  name: "min" | "max",
): ExtensionRule & ThisType<SchemaInternals> {
  return {
    method(given: unknown) {
      // `describe` would take a value apart into fields that `build` cannot put together.
      const value = typeof given === "object" && toLimit(family, given);
      return this.$_addRule({ name, args: { limit: value ? family.writeLimit(value) : given } });
    },
    args: [
      {
        name: "limit",
        ref: true,
        assert: (limit: unknown) => !!toLimit(family, limit),
        message: `must be ISO 8601 text, a valid ${family.noun} or "now"`,
      },
    ],
    validate(value: Value, helpers: CustomHelpers, { limit }: Record<string, unknown>) {
      const bound = toLimit(family, limit) as Value;
      const isWithin = family.compare(value, bound) * (name === "min" ? 1 : -1) >= 0;
      return isWithin ? value : helpers.error(`${type}.${name}`, { limit: bound.toISO() });
    },
  };
}

/** Joi's own methods that take values. */
function overrides(family: Family): Extension["overrides"] {
  // Input is converted before it is looked up in a list, so text in the list would never match.
  const listing = (method: string) =>
    function (this: SchemaInternals, ...items: unknown[]): Schema {
      const values = items.map((item) => attempt(() => family.read(item)));
      return this.$_parent(
        method,
        ...values.map((value, at) => (value?.isValid ? value : items[at])),
      );
    };
  // A function comes through `describe` and `build` whole, and is not cloned at each use.
  const fallback = (method: string) =>
    function (this: SchemaInternals, value: unknown, ...rest: unknown[]): Schema {
      return this.$_parent(method, family.has(value) ? () => value : value, ...rest);
    };
  return {
    allow: listing("allow"),
    invalid: listing("invalid"),
    // Joi's aliases point to its own `invalid`, not to ours. `valid` and `equal` call our `allow`.
    deny: listing("deny"),
    disallow: listing("disallow"),
    not: listing("not"),
    default: fallback("default"),
    failover: fallback("failover"),
  } as Extension["overrides"];
}

/** A Joi type for the members of `family` that it `accepts`. */
export function extension(
  joi: Root,
  family: Family,
  type: string,
  expected: string,
  accepts: (value: Value) => boolean = () => true,
): Extension {
  const classNames =
    type === "anyDate" ? "a DateOnly or a DateTime" : `a ${type[0].toUpperCase()}${type.slice(1)}`;
  return {
    type,
    base: joi.any(),
    messages: {
      [`${type}.base`]: `{{#label}} must be {if(#instance, #instance, "${expected}")}`,
      [`${type}.invalid`]: "{{#label}} is not a real date or time: {#cause}",
      [`${type}.min`]: "{{#label}} must not be before {#limit}",
      [`${type}.max`]: "{{#label}} must not be after {#limit}",
    },
    coerce: (input: unknown) => ({ value: attempt(() => family.read(input)) ?? input }),
    validate(value: unknown, helpers: CustomHelpers) {
      if (!family.has(value) || !accepts(value)) {
        // Without conversion no text would do, so the message must not ask for any.
        const instance = !helpers.prefs.convert && `${classNames}, since "convert" is off`;
        return { value, errors: helpers.error(`${type}.base`, instance ? { instance } : {}) };
      }
      const cause = value.invalidExplanation ?? value.invalidReason;
      return { value, errors: cause ? helpers.error(`${type}.invalid`, { cause }) : undefined };
    },
    rules: { min: boundRule(family, type, "min"), max: boundRule(family, type, "max") },
    overrides: overrides(family),
  };
}
