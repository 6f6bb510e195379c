/** Set operations on half-open spans, by sorting: each takes n log n time. */

import { compareInstants, type ZonedTime } from "../zone/zoned-time";

export type Span<Time> = [start: Time, end: Time];

/** Up to this many items, inserting each in its place beats the engine's sort, which is slow to start. */
const FEW = 16;

/** Sorts by the time that each item starts with, and keeps the order of equal ones. */
function sortedByTime<Item extends [ZonedTime, unknown]>(items: Item[]): Item[] {
  if (items.length > FEW) {
    // Sorting by keys in one flat array avoids a cache miss for each comparison.
    const keys = items.map((item) => item[0].epochMs);
    return [...items.keys()]
      .sort((a, b) => keys[a] - keys[b] || compareInstants(items[a][0], items[b][0]))
      .map((index) => items[index]);
  }
  const sorted: Item[] = [];
  for (const item of items) {
    let index = sorted.length;
    for (; index && compareInstants(sorted[index - 1][0], item[0]) > 0; index--)
      sorted[index] = sorted[index - 1];
    sorted[index] = item;
  }
  return sorted;
}

/** The fewest spans that cover the same time, in order. Spans that touch are joined. */
export function mergeSpans<Time extends ZonedTime>(spans: Span<Time>[]): Span<Time>[] {
  const merged: Span<Time>[] = [];
  for (const [start, end] of sortedByTime(spans)) {
    const last = merged[merged.length - 1];
    if (!last || compareInstants(start, last[1]) > 0) {
      merged.push([start, end]);
      continue;
    }
    // Equal instants may differ in zone. The later span's counts, as in `Interval#union`.
    if (compareInstants(start, last[0]) === 0) last[0] = start;
    if (compareInstants(end, last[1]) >= 0) last[1] = end;
  }
  return merged;
}

/** The time that exactly one of the spans covers. */
export function exclusiveSpans<Time extends ZonedTime>(spans: Span<Time>[]): Span<Time>[] {
  const unsorted: [time: Time, change: number][] = [];
  for (const [start, end] of spans) unsorted.push([start, 1], [end, -1]);
  const edges = sortedByTime(unsorted);
  const covered: Span<Time>[] = [];
  let depth = 0;
  edges.forEach(([time, change], index) => {
    if (depth === 1 && compareInstants(edges[index - 1][0], time)) {
      covered.push([edges[index - 1][0], time]);
    }
    depth += change;
  });
  return mergeSpans(covered);
}
