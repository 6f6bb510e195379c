/** Set operations on half-open spans, by sorting: each takes n log n time. */

import { compareInstants, type ZonedTime } from "../zone/zoned-time";

export type Span<Time> = [start: Time, end: Time];

/** The fewest spans that cover the same time, in order. Spans that touch are joined. */
export function mergeSpans<Time extends ZonedTime>(spans: Span<Time>[]): Span<Time>[] {
  const merged: Span<Time>[] = [];
  for (const [start, end] of spans.sort((a, b) => compareInstants(a[0], b[0]))) {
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
  const edges: [time: Time, change: number][] = [];
  for (const [start, end] of spans) edges.push([start, 1], [end, -1]);
  edges.sort((a, b) => compareInstants(a[0], b[0]));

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
