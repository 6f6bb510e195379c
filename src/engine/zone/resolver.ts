/**
 * Offsets of IANA zones, from `Intl`.
 *
 * Time is cut into windows shorter than the shortest stretch between two transitions (four days,
 * in Africa/Freetown in 1939). So a window with the same offset at both ends has no other inside,
 * and any other window holds exactly one transition, which bisection finds. Answers are exact, and
 * do not depend on what was asked before.
 */

import { budget } from "../core/cache";
import { MAX_EPOCH_MS } from "../core/limits";
import { SECOND_MS } from "../core/units";

/** The offset in seconds at an instant, or `NaN` outside the range of `Date`. */
export type Resolver = (epochMs: number) => number;

/** A little over three days. A power of two in seconds, so that bisection lands on seconds. */
export const WINDOW_MS = 2 ** 18 * SECOND_MS;

/** What is known about 32 windows in a row. */
interface Page {
  readonly number: number;
  /** A bit for each window that has been asked about. */
  visited: number;
  /** The offset at the start of each window, and at the end of the last. */
  readonly edges: (number | undefined)[];
  /** The instant of the transition in each window that has one. */
  readonly transitions: number[];
}

const PAGE_BITS = 5;
const WINDOWS_PER_PAGE = 1 << PAGE_BITS;

/** A zone's pages lie in a ring, which is faster than a `Map`. Those 136 years apart share a place. */
const PAGES_PER_RING = 512;
type Ring = (Page | undefined)[];

const filledRings = new Set<Ring>();

/** All zones share room for about 5,000 years of offsets. */
const charge = /* @__PURE__ */ budget(20_000, () => {
  for (const ring of filledRings) ring.fill(undefined);
  filledRings.clear();
});

function addPage(ring: Ring, number: number): Page {
  // A ring takes as much room as a dozen pages.
  charge(filledRings.has(ring) ? 1 : 12);
  filledRings.add(ring);
  const edges = Array<number | undefined>(WINDOWS_PER_PAGE + 1);
  return (ring[number & (PAGES_PER_RING - 1)] = {
    number,
    visited: 0,
    edges,
    transitions: [],
  });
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

function offsetAt(ring: Ring, probe: Resolver, epochMs: number): number {
  if (!(Math.abs(epochMs) <= MAX_EPOCH_MS)) return NaN;
  const window = Math.floor(epochMs / WINDOW_MS) | 0;
  const number = window >> PAGE_BITS;
  const slot = window & (WINDOWS_PER_PAGE - 1);
  const page = ring[number & (PAGES_PER_RING - 1)];
  const isKnown = page?.number === number;
  const atStart = isKnown ? page.edges[slot] : undefined;
  if (isKnown && atStart !== undefined && atStart === page.edges[slot + 1]) return atStart;
  return lookCloser(isKnown ? page : addPage(ring, number), window, probe, epochMs);
}

/** Answers for a window that has a transition, or whose ends are not both known yet. */
function lookCloser(page: Page, window: number, probe: Resolver, epochMs: number): number {
  const slot = window & (WINDOWS_PER_PAGE - 1);
  // One probe answers a first visit. Only a window that is visited again repays two.
  if (!(page.visited & (1 << slot))) {
    page.visited |= 1 << slot;
    return probe(epochMs);
  }
  const startMs = window * WINDOW_MS;
  const atStart = (page.edges[slot] ??= probe(startMs));
  const atEnd = (page.edges[slot + 1] ??= probe(startMs + WINDOW_MS));
  if (atStart === atEnd) return atStart;
  let change = page.transitions[slot];
  if (change === undefined) {
    change = bisect(probe, startMs, startMs + WINDOW_MS, SECOND_MS);
    // A zone's name can change twice in a window, as when it joins its neighbours' summer time.
    page.transitions[slot] = change = probe(change) === atEnd ? change : NaN;
  }
  return epochMs < change ? atStart : epochMs >= change ? atEnd : probe(epochMs);
}

/** Remembers the answers of a slow source of offsets, window by window. */
export function createResolver(source: Resolver): Resolver {
  const ring: Ring = Array<Page | undefined>(PAGES_PER_RING);
  const probe: Resolver = (epochMs) => source(clampToDateRange(Math.floor(epochMs)));
  return (epochMs) => offsetAt(ring, probe, epochMs);
}
