/**
 * A toolkit's own version of a class.
 *
 * A real subclass would give each toolkit's values an object shape of their own. A new shape takes
 * tens of microseconds to make, and code that has seen many shapes runs more slowly. So a toolkit's
 * value is an instance of the base class, whose own `constructor` is the toolkit's version.
 */

import type { Scope } from "../../api/value";
import { defineHidden } from "../../engine/core/cache";

type Class = new (...parts: unknown[]) => object;

interface Version {
  /** The constructor that programs see. */
  self?: ScopedClass;
  /** Made when a program asks for it, to extend, patch or only inspect it. */
  prototype?: object;
}

const VERSION = Symbol("version");

interface ScopedClass extends Class {
  scope: Scope;
  [VERSION]: Version;
}

/**
 * Whether a program has added a member to the prototype. Only then do new values need it. Tools such
 * as Lodash merely read it, and that must not make later values differ from earlier ones.
 */
function isPatched(prototype: object | undefined): prototype is object {
  // Its one member at the start is `constructor`.
  return prototype !== undefined && Reflect.ownKeys(prototype).length > 1;
}

/** Makes the function of which each version of a class is a bound copy. */
function createTemplate(Base: Class): (version: Version, ...parts: unknown[]) => object {
  function Template(version: Version, ...parts: unknown[]): object {
    const target = new.target as unknown;
    if (target !== Template) return Reflect.construct(Base, parts, target as Class) as object;
    const value = new Base(...parts);
    if (isPatched(version.prototype)) Object.setPrototypeOf(value, version.prototype);
    else defineHidden(value, "constructor", version.self);
    return value;
  }

  // A bound function has no `prototype` of its own, and inherits from what its template does.
  const statics = Object.create(Base, {
    prototype: {
      get(this: ScopedClass): object {
        const version = this[VERSION];
        const constructor = { value: version.self, writable: true, configurable: true };
        return (version.prototype ??= Object.create(Base.prototype as object, {
          constructor,
        }) as object);
      },
    },
    [Symbol.hasInstance]: {
      value(this: ScopedClass, value: unknown): boolean {
        const { self, prototype } = this[VERSION];
        if (this !== self) return Function.prototype[Symbol.hasInstance].call(this, value);
        return (
          value instanceof Base &&
          (value.constructor === self ||
            Object.prototype.isPrototypeOf.call(prototype ?? {}, value))
        );
      },
    },
  }) as object;
  return Object.setPrototypeOf(Template, statics) as typeof Template;
}

const templates = /* @__PURE__ */ new Map<Class, ReturnType<typeof createTemplate>>();

/** What acts as a subclass of `base` whose defaults are those of the scope. */
export function scopedClass<Base extends object>(base: Base, scope: Scope): Base {
  let template = templates.get(base as Class);
  if (!template) templates.set(base as Class, (template = createTemplate(base as Class)));
  const version: Version = {};
  const self = (version.self = template.bind(null, version) as unknown as ScopedClass);
  // Hermes gives bound functions the usual parent, and not that of their template.
  if (!self.scope) Object.setPrototypeOf(self, Object.getPrototypeOf(template) as object);
  self.scope = scope;
  self[VERSION] = version;
  defineHidden(self, "name", (base as Class).name);
  return self as Base;
}
