import { refuse } from "../engine/core/errors";
import { Invalid } from "../engine/core/invalid";
import type { IfValid } from "../engine/core/validity";
import { globalDefaults, type Defaults } from "../engine/locale/defaults";

/** The key under which Node.js looks for a value's own way to print. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** The defaults of a class, and the classes that its values turn into. */
export interface Scope extends Defaults {
  /** A toolkit's own version of a class. */
  adapt?<Class extends object>(base: Class): Class;
}

/** What all value classes share: a value is immutable, and is valid or says why it is not. */
export abstract class Value<IsValid extends boolean> {
  /** @internal */
  static scope: Scope = globalDefaults;

  /** Why the value is invalid, or `null` if it is valid. */
  declare readonly invalid: Invalid | null;

  /** Whether the value is valid. Checking it narrows the value's type. */
  get isValid(): IsValid {
    // A prototype, whose getters are read by tools that walk objects, is not valid.
    return (this.invalid === null) as IsValid;
  }

  /** A short code for why the value is invalid, such as `"unparsable"`, or `null`. */
  get invalidReason(): IfValid<null, string, IsValid> {
    return (this.invalid?.reason ?? null) as IfValid<null, string, IsValid>;
  }

  /** The cause in words for people, or `null`. */
  get invalidExplanation(): IfValid<null, string | null, IsValid> {
    return (this.invalid?.explanation ?? null) as IfValid<null, string | null, IsValid>;
  }
}

export function scopeOf(value: Value<boolean>): Scope {
  return (value.constructor as typeof Value).scope;
}

/** The scope's version of a class. */
export function classIn<Class extends object>(scope: Scope, base: Class): Class {
  return scope.adapt?.(base) ?? base;
}

/** The class that a static method was called on. Programs also pass such methods around unbound. */
export function calledOn<Class extends abstract new () => unknown>(
  receiver: unknown,
  base: Class,
): Class {
  const isSubclass =
    receiver !== base && Object.prototype.isPrototypeOf.call(base, receiver as object);
  return isSubclass ? (receiver as Class) : base;
}

/** Throws in place of an invalid value if `Settings.throwOnInvalid` is on. */
export function raiseIfStrict(
  invalid: Invalid,
  kind: string,
  ErrorClass: new (message: string) => Error,
): void {
  if (globalDefaults.throwOnInvalid)
    throw new ErrorClass(`Invalid ${kind}: ${invalid.toMessage()}`);
}

/** Reads the arguments of a class's `invalid` method. */
export function toInvalid(reason: string | Invalid, explanation?: string): Invalid {
  if (!reason) refuse("a reason", reason);
  return reason instanceof Invalid ? reason : new Invalid(reason, explanation);
}

/** How a value prints in `console.log`. */
export function describe(kind: string, value: Value<boolean>, contents: string): string {
  return `${kind} { ${value.invalid ? `Invalid, reason: ${value.invalid.reason}` : contents} }`;
}
