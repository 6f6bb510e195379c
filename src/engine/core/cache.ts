/** Empties a cache. Only those that hold something are listed. */
const resetsDue = /* @__PURE__ */ new Set<() => void>();

/** Empties every cache. */
export function resetCaches(): void {
  for (const reset of resetsDue) reset();
}

/**
 * Returns a function that takes up room in a cache, and empties the cache when it is full.
 * Unlike an LRU list, this adds no work to a hit.
 */
export function budget(capacity: number, clear: () => void): (weight: number) => void {
  let used = 0;
  const reset = (): void => {
    used = 0;
    resetsDue.delete(reset);
    clear();
  };
  return (weight) => {
    if (used + weight > capacity) reset();
    resetsDue.add(reset);
    used += weight;
  };
}

/** What is built from a long key, such as a format, grows with the key. */
const weightOf = (key: unknown): number => (typeof key === "string" ? 1 + (key.length >> 5) : 1);

/**
 * Remembers the results of `compute` for at most `capacity` keys. It may take a context besides, as
 * two look-ups cost less than joining and hashing a new string.
 */
export function memoize<Key, Result, Context = void>(
  capacity: number,
  compute: (key: Key, context: Context) => Result,
): (key: Key, context: Context) => Result {
  const results = new Map<Context, Map<Key, Result>>();
  // Most programs have one context, such as one locale, so its map is kept at hand.
  let lastContext: Context | undefined;
  let inContext: Map<Key, Result> | undefined;
  const charge = budget(capacity, () => {
    results.clear();
    inContext = undefined;
  });
  const add = (key: Key, context: Context): Result => {
    const result = compute(key, context);
    charge(weightOf(key));
    results.set(context, (results.get(context) ?? new Map<Key, Result>()).set(key, result));
    return result;
  };
  // Engines inline only so much code into a caller, so a hit has none but its own.
  return (key, context) => {
    if (context !== lastContext || !inContext) inContext = results.get((lastContext = context));
    const result = inContext?.get(key);
    return result === undefined ? add(key, context) : result;
  };
}

/** Adds a property that `toEqual`, copying and printing pass over. */
export function defineHidden(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, configurable: true });
}
