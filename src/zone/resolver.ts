/**
 * Offsets of IANA zones, from `Intl`.
 *
 * Time is cut into windows shorter than the shortest stretch between two transitions (four days,
 * in Africa/Freetown in 1939). So a window with the same offset at both ends has no other inside,
 * and any other window holds exactly one transition, which bisection finds. Answers are exact, and
 * do not depend on what was asked before.
 */

import { budget, memoize } from "../core/cache";
import { MAX_EPOCH_MS } from "../core/limits";
import { SECOND_MS } from "../core/units";
import { offsetSecondsIn } from "./offset-text";

/** The offset in seconds at an instant, or `NaN` outside the range of `Date`. */
export type Resolver = (epochMs: number) => number;

/** A little over three days. A power of two in seconds, so that bisection lands on seconds. */
export const WINDOW_MS = 2 ** 18 * SECOND_MS;

/** A page holds the offsets at the edges of 32 windows in a row. */
const PAGE_BITS = 5;
const WINDOWS_PER_PAGE = 1 << PAGE_BITS;

const filledTables = new Set<Map<number, unknown>>();

/** All zones share room for about 6,000 years of offsets, in 9 MB. */
const charge = budget(25_000, () => {
  for (const table of filledTables) table.clear();
  filledTables.clear();
});

function store<T>(table: Map<number, T>, key: number, value: T): T {
  charge();
  filledTables.add(table.set(key, value));
  return value;
}

/** Finds the first multiple of `step` after `from`, up to `to`, that has a new offset. */
export function bisect(
  offsetAt: (epochMs: number) => number,
  from: number,
  to: number,
  step: number,
): number {
  const offsetBefore = offsetAt(from);
  while (to - from > step) {
    const middle = from + Math.floor((to - from) / step / 2) * step;
    if (offsetAt(middle) === offsetBefore) from = middle;
    else to = middle;
  }
  return to;
}

/** The nearest instant that `Date` can hold. */
export function clampToDateRange(epochMs: number): number {
  return epochMs > MAX_EPOCH_MS ? MAX_EPOCH_MS : epochMs < -MAX_EPOCH_MS ? -MAX_EPOCH_MS : epochMs;
}

const readOffset = memoize(1024, offsetSecondsIn);

function createResolver(formatter: Intl.DateTimeFormat): Resolver {
  const pages = new Map<number, (number | undefined)[]>();
  const transitions = new Map<number, number>();
  const probe = (epochMs: number): number =>
    readOffset(formatter.format(clampToDateRange(epochMs)));

  const transitionIn = (window: number): number =>
    transitions.get(window) ??
    store(
      transitions,
      window,
      bisect(probe, window * WINDOW_MS, (window + 1) * WINDOW_MS, SECOND_MS),
    );

  return (epochMs) => {
    if (!(Math.abs(epochMs) <= MAX_EPOCH_MS)) return NaN;
    const window = Math.floor(epochMs / WINDOW_MS) | 0;
    const page =
      pages.get(window >> PAGE_BITS) ??
      store(pages, window >> PAGE_BITS, Array<number | undefined>(WINDOWS_PER_PAGE + 1));
    const slot = window & (WINDOWS_PER_PAGE - 1);
    const atStart = (page[slot] ??= probe(window * WINDOW_MS));
    const atEnd = (page[slot + 1] ??= probe((window + 1) * WINDOW_MS));
    return atStart === atEnd || epochMs < transitionIn(window) ? atStart : atEnd;
  };
}

const resolverByLowerCaseName = memoize(1024, (timeZone: string): Resolver | null => {
  try {
    // Left alone, Intl adds a whole date to the zone name. A weekday is the cheapest stand-in.
    const options = { timeZone, timeZoneName: "longOffset", weekday: "narrow" } as const;
    return createResolver(new Intl.DateTimeFormat("en-US", options));
  } catch {
    return null;
  }
});

/** The resolver that all spellings of a zone share, or `null` if the host lacks the zone. */
export function resolverFor(name: unknown): Resolver | null {
  // Only ASCII is folded: toLowerCase would turn the Kelvin sign into a "k".
  const isPlausible = typeof name === "string" && /^[!-~]{1,64}$/.test(name);
  return isPlausible ? resolverByLowerCaseName(name.toLowerCase()) : null;
}
