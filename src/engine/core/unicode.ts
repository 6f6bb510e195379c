/**
 * Returns a function that gives a regular expression with the `u` flag, compiled on first use.
 *
 * Use it with the classes in `unicode-table.ts`, and never write `\p{…}`: Hermes, the engine of
 * React Native, throws on that. The tables also give the same answers on every host.
 * For example, ``lazyPattern(() => `^[${DIGITS}]+$`)`` matches a number in any script.
 */
export function lazyPattern(source: () => string, flags = ""): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source(), flags + "u"));
}
