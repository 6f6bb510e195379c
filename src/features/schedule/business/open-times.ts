/** The open stretches of business hours, in epoch milliseconds. */

import { weekdayOf } from "../../../engine/calendar/week";
import { InvalidArgumentError } from "../../../engine/core/errors";
import { DAY_MS } from "../../../engine/core/units";
import type { Zone } from "../../../engine/zone/zone";
import { offsetMsAt } from "../../../engine/zone/zoned-time";
import type { Direction } from "../sorted";
import { instantOf } from "../wall-instants";
import { isSpelledOut, readDays, type Days } from "./day-list";
import { MAX_EMPTY_YEARS, OpenDays, refuseEndlessSearch } from "./open-days";
import { clipRanges, mergeRanges, type Range } from "./ranges";

/** Business hours as plain data. */
export interface Rota {
  readonly zone: Zone;
  /** The hours of each weekday, from Monday. */
  readonly week: readonly (readonly Range[])[];
  readonly holidays: Days;
  readonly exceptions: Readonly<Record<number, readonly Range[] | undefined>>;
}

const YEAR_MS = /* @__PURE__ */ (() => 365.2425 * DAY_MS)();

/** Hours are added up a day at a time, so one call reaches no further than this. */
const MAX_YEARS = 500;

function checkReach(ms: number): void {
  if (Math.abs(ms) > MAX_YEARS * YEAR_MS) {
    throw new InvalidArgumentError(`BusinessHours works across ${MAX_YEARS} years at most`);
  }
}

export class OpenTimes {
  private readonly days: OpenDays;
  private readonly exceptionDays: readonly number[];

  constructor(private readonly rota: Rota) {
    this.days = new OpenDays([], rota.holidays, readDays("workdays"));
    this.exceptionDays = Object.keys(rota.exceptions).map(Number);
  }

  /** The open stretches from `start` up to `end`, cut to fit. */
  within(start: number, end: number): Range[] {
    checkReach(end - start);
    const { zone, week, exceptions } = this.rota;
    const dayAt = (epochMs: number, offsetMs: number): number =>
      Math.floor((epochMs + offsetMs) / DAY_MS);
    // A shift may end on the next day, a gap may move it further, and a fold may take a day back.
    const earlierOffset = Math.min(offsetMsAt(zone, start - DAY_MS), offsetMsAt(zone, start));
    const laterOffset = Math.max(offsetMsAt(zone, end - DAY_MS), offsetMsAt(zone, end));
    const walls: Range[] = [];
    for (let day = dayAt(start, earlierOffset) - 1; day <= dayAt(end, laterOffset); day++) {
      const usual = week[weekdayOf(day) - 1];
      const hours = exceptions[day] ?? (usual.length && this.days.has(day) ? usual : []);
      for (const [from, to] of hours) walls.push([day * DAY_MS + from, day * DAY_MS + to]);
    }
    const stretches = mergeRanges(walls).map(([from, to]): Range => [
      instantOf(from, zone),
      instantOf(to, zone),
    ]);
    return clipRanges(mergeRanges(stretches), start, end);
  }

  /** The first instant from `start` on that is open, or that is closed. `null` if none ever is. */
  first(start: number, isOpen: boolean): number | null {
    for (const [from, to] of windows(start, 1)) {
      const [opens, closes] = this.within(from, to)[0] ?? [to, to];
      const found = isOpen ? opens : opens > from ? from : closes;
      if (found < to) return found;
      if (this.staysTheSame(start, to, 1, isOpen)) break;
    }
    return null;
  }

  /** The open stretch in which so much open time has passed since `start`, and how much of it. */
  spend(start: number, amountMs: number, direction: Direction): [edge: number, spentMs: number] {
    checkReach(amountMs);
    let left = amountMs;
    let lastOpen = start;
    for (const [from, to] of windows(start, direction)) {
      const stretches = this.within(from, to);
      for (const [opens, closes] of direction > 0 ? stretches : stretches.reverse()) {
        if (left <= closes - opens) return [direction > 0 ? opens : closes, left];
        left -= closes - opens;
        lastOpen = direction > 0 ? closes : opens;
      }
      if (this.staysTheSame(lastOpen, direction > 0 ? to : from, direction, true)) break;
    }
    throw new InvalidArgumentError("These BusinessHours are never open for that long");
  }

  /** Whether a search that has found nothing from `since` to `reached` can stop. */
  private staysTheSame(
    since: number,
    reached: number,
    direction: Direction,
    wantsOpen: boolean,
  ): boolean {
    // Beyond all that is listed every week is the same, but one may have a change of clocks.
    const weeksAgo = reached - direction * 21 * DAY_MS;
    const day = Math.floor(weeksAgo / DAY_MS);
    const isPastListed =
      (weeksAgo - since) * direction >= 0 &&
      this.days.isPastListed(day, direction) &&
      this.exceptionDays.every((listed) => (day - listed) * direction > 0);
    if (!isPastListed) return false;
    const { holidays, week } = this.rota;
    if (isSpelledOut(holidays) || week.every((hours) => !hours.length)) return true;
    if (Math.abs(reached - since) < MAX_EMPTY_YEARS * YEAR_MS) return false;
    return wantsOpen ? refuseEndlessSearch("open time") : true;
  }
}

/** Ever longer stretches of time, so that a near answer is cheap and a far one takes few steps. */
function* windows(start: number, direction: Direction): IterableIterator<Range> {
  for (let near = start, days = 2; ; days = Math.min(days * 2, 256)) {
    const far = near + direction * days * DAY_MS;
    checkReach(far - start);
    yield direction > 0 ? [near, far] : [far, near];
    near = far;
  }
}
