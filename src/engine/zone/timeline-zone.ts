import { defineHidden, detached } from "../core/cache";
import { SECOND_MS } from "../core/units";
import { createResolver } from "./resolver";
import { createTimeline, type Timeline, type ZoneHistory } from "./timeline";
import { Zone, type ZoneOffsetOptions } from "./zone";
import { localizedOffset, namingOf } from "./zone-names";

/** In these years, each length of year starts on each day of the week. */
const SAMPLE_YEARS = { first: 2001, count: 28 };

/** Text that is the same for two histories that have the same rules. */
function summaryOf({ initial, transitions, later }: ZoneHistory): string {
  const firstYear = later?.firstYear ?? SAMPLE_YEARS.first;
  const sample = Array.from({ length: SAMPLE_YEARS.count }, (_, index) =>
    later?.transitionsIn(firstYear + index),
  );
  return JSON.stringify([initial, transitions, later, sample]);
}

/** A zone that carries its own rules. */
export class TimelineZone extends Zone<true> {
  declare readonly zoneName: string;
  declare readonly history: ZoneHistory;

  constructor(name: string, history: ZoneHistory) {
    super();
    this.zoneName = detached(name);
    this.history = history;

    // Caches live in closures, where freezing, proxies and `toEqual` cannot reach them. A deep copy
    // loses them, and falls back on the methods of the same names.
    const timeline = createTimeline(history);
    const resolver = createResolver(
      (epochMs) => timeline.periodAt(epochMs).offsetSeconds,
      (epochMs) => timeline.firstAfter(epochMs)?.epochMs ?? Infinity,
    );
    let summary: string | undefined;
    defineHidden(this, "ownTimeline", () => timeline);
    defineHidden(this, "offsetSeconds", resolver);
    defineHidden(this, "summary", () => (summary ??= summaryOf(history)));
  }

  override get type(): string {
    return "custom";
  }

  override get name(): string {
    return this.zoneName;
  }

  override get isUniversal(): boolean {
    return false;
  }

  override get isValid(): true {
    return true;
  }

  override offset(epochMs: number): number {
    return this.offsetSeconds(epochMs) / 60;
  }

  /** The rules' letters, in any locale. Where they have none, the offset, such as `GMT+3`. */
  override offsetName(epochMs: number, options?: ZoneOffsetOptions): string {
    const { abbreviation = "", offsetSeconds } = this.ownTimeline().periodAt(epochMs);
    // `toLocaleString` also passes on the formats "shortOffset" and "longOffset".
    const format = options?.format ?? "short";
    if (/^[a-z]/i.test(abbreviation) && !format.endsWith("Offset")) return abbreviation;
    return localizedOffset(offsetSeconds * SECOND_MS, namingOf(format, options?.locale));
  }

  /** Whether the other has the same name and the same rules. */
  override equals(other: Zone): boolean {
    return (
      other instanceof TimelineZone &&
      other.zoneName === this.zoneName &&
      (other.history === this.history || other.summary() === this.summary())
    );
  }

  ownTimeline(): Timeline {
    return createTimeline(this.history);
  }

  offsetSeconds(epochMs: number): number {
    return Number.isFinite(epochMs) ? this.ownTimeline().periodAt(epochMs).offsetSeconds : NaN;
  }

  summary(): string {
    return summaryOf(this.history);
  }
}
