import { defineHidden } from "../../engine/core/cache";

/**
 * Makes a method without arguments run once for this object. The result lives in a closure, where
 * freezing, proxies and `toEqual` cannot reach it. A deep copy falls back to the method itself.
 */
export function remember<Name extends string>(
  target: Record<Name, () => unknown>,
  name: Name,
): void {
  const compute = target[name];
  let result: unknown;
  defineHidden(target, name, () => (result ??= compute.call(target)));
}
