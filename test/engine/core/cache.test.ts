import {
  detached,
  limitEntries,
  memoize,
  resetCaches,
  withWeight,
} from "../../../src/engine/core/cache";

/** The share of calls that miss, when a program loops over so many keys. */
function missRate(capacity: number, keys: number, compute = (key: number): unknown => key): number {
  let misses = 0;
  const cached = memoize(capacity, (key: number) => (misses++, compute(key)));
  const loop = () => Array.from({ length: keys }, (_, key) => cached(key));
  loop();
  misses = 0;
  for (let turn = 0; turn < 20; turn++) loop();
  return misses / (20 * keys);
}

test("past the capacity, misses grow gradually", () => {
  expect(missRate(200, 200)).toBe(0);
  expect(missRate(200, 202)).toBeLessThan(0.05);
  expect(missRate(200, 220)).toBeLessThan(0.25);
  expect(missRate(200, 400)).toBeLessThan(0.85);
  // No cache that holds 200 of 400 keys can do better than this.
  expect(missRate(200, 400)).toBeGreaterThanOrEqual(0.5);
});

test("a large result takes the room of several", () => {
  const large = () => withWeight({}, 9);
  expect(missRate(200, 20, large)).toBe(0);
  expect(missRate(200, 40, large)).toBeGreaterThanOrEqual(0.5);
});

test("all caches share one limit in bytes, and the largest gives way", () => {
  resetCaches();
  const small = memoize(100, (key: number) => ({ key }));
  const kept = Array.from({ length: 100 }, (_, key) => small(key));
  const held = new Set<string>();
  for (const name of ["a", "b", "c"]) {
    const admit = limitEntries<string>({ capacity: 1000, entryBytes: 1e6 }, (key) =>
      held.delete(key),
    );
    for (let n = 0; n < 100; n++) {
      admit(name + n, 1);
      held.add(name + n);
    }
  }
  expect(held.size).toBe(15);
  expect(new Set([...held].map((key) => key[0])).size).toBe(3);
  kept.forEach((result, key) => expect(small(key)).toBe(result));
  resetCaches();
  expect(held.size).toBe(0);
});

test("each key and context gets its own result, whatever was evicted", () => {
  const join = memoize(8, (key: string, context: string) => `${key} ${context}`);
  for (let n = 0; n < 2000; n++) {
    const [key, context] = [`${(n * n) % 7}`, `${(n >> 2) % 5}`];
    expect(join(key, context)).toBe(`${key} ${context}`);
    if (n % 97 === 0) resetCaches();
  }
});

test("resetCaches empties a cache each time", () => {
  const objectFor = memoize(8, (key: string) => ({ key }));
  for (let turn = 0; turn < 3; turn++) {
    const before = objectFor("a");
    expect(objectFor("a")).toBe(before);
    resetCaches();
    expect(objectFor("a")).not.toBe(before);
  }
});

test("a huge key is not kept, and evicts nothing", () => {
  const objectFor = memoize(8, (key: string) => ({ key }));
  const small = objectFor("a");
  const huge = "x".repeat(1e6);
  expect(objectFor(huge)).not.toBe(objectFor(huge));
  expect(objectFor("a")).toBe(small);
});

test.each(["", "0", "007", "-1", "__proto__", "constructor", "\ud800"])(
  "detached text is the same text: %j",
  (text) => expect(detached(text)).toBe(text),
);
