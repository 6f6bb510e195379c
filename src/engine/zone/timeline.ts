/** Rules that are given as a list of transitions and a yearly rule, as in TZif or `VTIMEZONE` data. */

import { toCivilDate, toEpochDay, yearOf } from "../calendar/gregorian";
import { MAX_EPOCH_MS } from "../core/limits";
import { DAY_MS } from "../core/units";

/** What holds from one transition to the next. */
export interface Period {
  /** Seconds ahead of UTC. It must be less than a day either way. */
  readonly offsetSeconds: number;
  /** Such as `"CEST"`. */
  readonly abbreviation?: string | undefined;
  readonly isDaylight?: boolean | undefined;
}

/** The start of a period. */
export interface Transition extends Period {
  readonly epochMs: number;
}

/** Gives the transitions of any year. */
export interface YearlyRule {
  /** The first and the last year that can have a transition. By default there is no limit. */
  readonly firstYear?: number | undefined;
  readonly lastYear?: number | undefined;
  /** In any order, and possibly none. A transition may fall in the year before or after. */
  transitionsIn(year: number): readonly Transition[];
}

/** A zone's rules, as data. Of two transitions at one instant, the one that is listed last counts. */
export interface ZoneHistory {
  /** What holds before the first transition. */
  readonly initial: Period;
  /** In order of time. */
  readonly transitions: readonly Transition[];
  /** Gives the transitions after the last one in the list. */
  readonly later?: YearlyRule | undefined;
}

/** Looks things up in a zone's history. A transition may change only the abbreviation. */
export interface Timeline {
  periodAt(epochMs: number): Period;
  /** The last transition at or before an instant. */
  lastUpTo(epochMs: number): Transition | undefined;
  /** The first transition strictly after an instant. */
  firstAfter(epochMs: number): Transition | undefined;
}

/** The calendar repeats after this many years. A rule that gives nothing for so long has ended. */
const CYCLE_YEARS = 400;

/** How many years of a yearly rule are kept. A power of two. */
const YEARS_KEPT = 4;

function yearAt(epochMs: number): number {
  const inRange = Math.max(-MAX_EPOCH_MS, Math.min(epochMs, MAX_EPOCH_MS));
  return yearOf(toCivilDate(Math.floor(inRange / DAY_MS)));
}

/** How many of the transitions are at or before an instant. */
function countUpTo(transitions: readonly Transition[], epochMs: number): number {
  let low = 0;
  let high = transitions.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (transitions[middle].epochMs <= epochMs) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The transitions that fall in a year of UTC and after `afterMs`, in order. */
function transitionsWithin(year: number, rule: YearlyRule, afterMs: number): Transition[] {
  const { firstYear = -Infinity, lastYear = Infinity } = rule;
  const startMs = toEpochDay(year, 1, 1) * DAY_MS;
  const endMs = toEpochDay(year + 1, 1, 1) * DAY_MS;
  const found: Transition[] = [];
  for (let near = Math.max(year - 1, firstYear); near <= Math.min(year + 1, lastYear); near++) {
    for (const transition of rule.transitionsIn(near)) {
      const { epochMs } = transition;
      // Inserting keeps ties in order, which `sort` does not on old engines.
      if (epochMs >= startMs && epochMs < endMs && epochMs > afterMs) {
        found.splice(countUpTo(found, epochMs), 0, transition);
      }
    }
  }
  return found;
}

/** Searches the transitions that a yearly rule gives after `afterMs`. */
function searchYears(rule: YearlyRule, afterMs: number): Omit<Timeline, "periodAt"> {
  const firstYear = Math.max(yearAt(afterMs), (rule.firstYear ?? -Infinity) - 1);
  const lastYear = (rule.lastYear ?? Infinity) + 1;
  const kept: { year: number; transitions: Transition[] }[] = [];

  const within = (year: number): Transition[] => {
    const place = year & (YEARS_KEPT - 1);
    if (kept[place]?.year !== year) {
      kept[place] = { year, transitions: transitionsWithin(year, rule, afterMs) };
    }
    return kept[place].transitions;
  };

  return {
    lastUpTo(epochMs) {
      const from = Math.min(yearAt(epochMs), lastYear);
      for (let year = from; year >= Math.max(firstYear, from - CYCLE_YEARS); year--) {
        const transitions = within(year);
        const count = countUpTo(transitions, epochMs);
        if (count > 0) return transitions[count - 1];
      }
      return undefined;
    },
    firstAfter(epochMs) {
      const from = Math.max(yearAt(epochMs), firstYear);
      for (let year = from; year <= Math.min(lastYear, from + CYCLE_YEARS); year++) {
        const transitions = within(year);
        const count = countUpTo(transitions, epochMs);
        if (count < transitions.length) return transitions[count];
      }
      return undefined;
    },
  };
}

/** Does no work until the timeline is used. */
export function createTimeline({ initial, transitions, later }: ZoneHistory): Timeline {
  const listEndMs = transitions[transitions.length - 1]?.epochMs ?? -Infinity;
  const years = later && searchYears(later, listEndMs);

  const lastUpTo = (epochMs: number): Transition | undefined => {
    const byRule = epochMs > listEndMs ? years?.lastUpTo(epochMs) : undefined;
    return byRule ?? transitions[countUpTo(transitions, epochMs) - 1];
  };

  return {
    lastUpTo,
    periodAt: (epochMs) => lastUpTo(epochMs) ?? initial,
    firstAfter: (epochMs) =>
      epochMs < listEndMs
        ? transitions[countUpTo(transitions, epochMs)]
        : years?.firstAfter(epochMs),
  };
}
