/**
 * Caches of bounded size.
 *
 * Each entry has a weight, which is 1 unless it holds long text. A cache's capacity is the most that
 * its entries may weigh together. Few programs fill more than a few caches, so the capacities add up
 * to far more than may be kept. A second limit, in bytes, holds for all caches together.
 */

import { MAX_TEXT_LENGTH } from "./limits";

/** One function for each cache that holds something. It empties that cache. */
const pendingResets = /* @__PURE__ */ new Set<() => void>();

/** Has the next `resetCaches` call `reset`, once. */
export function onNextReset(reset: () => void): void {
  pendingResets.add(reset);
}

/** Empties every cache. */
export function resetCaches(): void {
  const resets = [...pendingResets];
  pendingResets.clear();
  for (const reset of resets) reset();
}

let randomState = 1;

/** Park and Miller's generator. Unlike `Math.random`, it repeats in each run, and no test mocks it. */
function randomIndex(length: number): number {
  randomState = (randomState * 48_271) % 2_147_483_647;
  return randomState % length;
}

/** A cache's capacity, with the heap that one of its entries may take, keys and bookkeeping included. */
export interface Room {
  readonly capacity: number;
  readonly entryBytes: number;
}

/** The heap for an entry of a cache that states only its capacity, and for each further unit of weight. */
const ORDINARY_BYTES = 1200;

/** The rest of the documented 32 MB is for the pages of offsets, and for tables that are built once. */
const MAX_SHARED_BYTES = 16_000_000;

/** What one cache takes of the shared bytes. */
interface Share {
  bytes: number;
  readonly evictOne: () => void;
}

const shares = /* @__PURE__ */ new Set<Share>();
let sharedBytes = 0;

/** The largest cache gives way, so a flood of one kind of entry cannot push out the other kinds. */
function makeSharedRoom(bytes: number): void {
  while (sharedBytes > 0 && sharedBytes + bytes > MAX_SHARED_BYTES) {
    let largest: Share | undefined;
    for (const share of shares) {
      if (!largest || share.bytes > largest.bytes) largest = share;
    }
    largest!.evictOne();
  }
}

const roomOf = (room: number | Room): Room =>
  typeof room === "number" ? { capacity: room, entryBytes: ORDINARY_BYTES } : room;

/**
 * Keeps a cache within both limits. Call the returned function with each new entry, before you
 * store it. It calls `evict` with each entry that must go, also for `resetCaches`.
 *
 * Entries are evicted at random. That adds no work to a hit. It also keeps most hits when a program
 * loops over a few more keys than fit, where evicting the oldest entry would keep none.
 */
export function limitEntries<Entry>(
  room: number | Room,
  evict: (entry: Entry) => void,
): (entry: Entry, weight: number) => void {
  const { capacity, entryBytes } = roomOf(room);
  const entries: Entry[] = [];
  const weights: number[] = [];
  let totalWeight = 0;

  const share: Share = { bytes: 0, evictOne: () => evictAt(randomIndex(entries.length)) };
  const bytesOf = (weight: number): number => entryBytes + (weight - 1) * ORDINARY_BYTES;
  const count = (weight: number, sign: 1 | -1): void => {
    totalWeight += sign * weight;
    share.bytes += sign * bytesOf(weight);
    sharedBytes += sign * bytesOf(weight);
  };

  const evictAt = (index: number): void => {
    const entry = entries[index];
    count(weights[index], -1);
    entries[index] = entries[entries.length - 1];
    weights[index] = weights[weights.length - 1];
    entries.pop();
    weights.pop();
    evict(entry);
  };
  const evictAll = (): void => {
    while (entries.length > 0) evictAt(entries.length - 1);
    shares.delete(share);
  };

  return (entry, weight) => {
    while (entries.length > 0 && totalWeight + weight > capacity) share.evictOne();
    makeSharedRoom(bytesOf(weight));
    if (entries.length === 0) {
      shares.add(share);
      onNextReset(evictAll);
    }
    entries.push(entry);
    weights.push(weight);
    count(weight, 1);
  };
}

/**
 * The same text, sharing no memory with a longer string. In V8, the result of `slice`, `split` or a
 * regular expression keeps the whole of its source alive.
 *
 * The text is passed through a property name. Engines keep one copy of each name, so a `Map` still
 * finds a string literal by its address, without comparing characters.
 */
export function detached(text: string): string {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[text] = true;
  return Object.keys(holder)[0];
}

function detachedIfText<Value>(value: Value): Value {
  return typeof value === "string" ? (detached(value) as Value) : value;
}

/** What is compiled from this many characters of a format takes as much memory as an ordinary entry. */
const CHARACTERS_PER_WEIGHT = 32;

/** The same for text that is only stored, such as options in JSON. */
export const STORED_CHARACTERS_PER_WEIGHT = 512;

const objectWeights = /* @__PURE__ */ new WeakMap<object, number>();

/** Marks an object as large. An entry that has it as its key, context or result weighs that much more. */
export function withWeight<Value extends object>(value: Value, weight: number): Value {
  if (weight >= 1) objectWeights.set(value, Math.floor(weight));
  return value;
}

/** What a value adds to the weight of an entry: text by its length, an object by `withWeight`. */
export function weightOf(value: unknown, charactersPerWeight = CHARACTERS_PER_WEIGHT): number {
  if (typeof value === "string") return Math.floor(value.length / charactersPerWeight);
  return objectWeights.get(value as object) ?? 0;
}

/** The results that share a context. */
interface Group<Key, Result, Context> {
  readonly context: Context;
  readonly results: Map<Key, Result>;
}

/**
 * Remembers the results of `compute`, other than `undefined`. It may take a context besides the key,
 * as two look-ups cost less than joining and hashing a new string.
 *
 * `compute` is given `detached` text, so its result may safely hold the key, the context or a slice
 * of either.
 */
export function memoize<Key, Result, Context = void>(
  room: number | Room,
  compute: (key: Key, context: Context) => Result,
  charactersPerWeight = CHARACTERS_PER_WEIGHT,
): (key: Key, context: Context) => Result {
  const { capacity } = roomOf(room);
  const groups = new Map<Context, Group<Key, Result, Context>>();
  // Most programs have one context, such as one locale, so its group is kept at hand.
  let lastGroup: Group<Key, Result, Context> | undefined;

  const admit = limitEntries<[Key, Context]>(room, ([key, context]) => {
    const results = groups.get(context)?.results;
    results?.delete(key);
    if (results?.size === 0) groups.delete(context);
    lastGroup = undefined;
  });

  const weigh = (value: unknown): number => weightOf(value, charactersPerWeight);

  const add = (givenKey: Key, givenContext: Context): Result => {
    const inputWeight = Math.max(weigh(givenKey), weigh(givenContext));
    // Even a small cache has room for one format of the greatest length, but for nothing larger.
    if (inputWeight > Math.max(capacity, MAX_TEXT_LENGTH / charactersPerWeight)) {
      return compute(givenKey, givenContext);
    }
    const key = detachedIfText(givenKey);
    const context = detachedIfText(givenContext);
    const result = compute(key, context);
    if (result === undefined) return result;

    admit([key, context], 1 + Math.max(inputWeight, weigh(result)));
    const group = groups.get(context) ?? { context, results: new Map<Key, Result>() };
    groups.set(context, group);
    group.results.set(key, result);
    return result;
  };

  // Engines inline only so much code into a caller, so a miss is handled in a function of its own.
  return (key, context) => {
    if (lastGroup === undefined || lastGroup.context !== context) lastGroup = groups.get(context);
    const result = lastGroup?.results.get(key);
    return result === undefined ? add(key, context) : result;
  };
}

/** Adds a property that `toEqual`, copying and printing pass over. */
export function defineHidden(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, configurable: true });
}
