/** Set operations on half-open spans, by sorting: each takes n log n time. */

import { compareInstants, type ZonedTime } from "../zone/zoned-time";

export type Span<Time> = [start: Time, end: Time];

/** Sorts by keys in one flat array, since a million times scattered over the heap miss every cache. */
function sortedByTime<Item extends [ZonedTime, unknown]>(items: Item[]): Item[] {
  const keys = Float64Array.from(items, (item) => item[0].epochMs);
  return [...items.keys()]
    .sort((a, b) => keys[a] - keys[b] || compareInstants(items[a][0], items[b][0]))
    .map((index) => items[index]);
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
  const edges = sortedByTime(
    spans.flatMap(([start, end]): [time: Time, change: number][] => [
      [start, 1],
      [end, -1],
    ]),
  );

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
