/** Reads all events of a file, chooses among their revisions, and puts each series together. */

import { quote } from "../../engine/core/errors";
import { Invalid } from "../../engine/core/invalid";
import type { Zone } from "../../engine/zone/zone";
import {
  readOutline,
  type Component,
  type Fault,
  type Outline,
} from "../schedule/icalendar/components";
import { EventReader, originOfStamp } from "../schedule/icalendar/event-reader";
import { FileZones } from "../schedule/icalendar/file-zones";
import { readProperties } from "../schedule/icalendar/properties";
import { fail } from "../schedule/recurrence/rule";
import { instantIn, type Origin } from "../schedule/recurrence/series";
import type { Stamp } from "../schedule/recurrence/stamp";
import { EVENT_PROPERTIES, readEvent, readRepeats } from "./event";
import { chooseRevision, type CalendarProblem, type Revision } from "./revisions";

/** A revision that takes the place of the occurrence at `originalMs`. */
export interface Change {
  readonly revision: Revision;
  readonly originalMs: number;
  /** The kind and the zone of `originalMs`. */
  readonly origin: Origin;
}

/** Everything with one `UID`. */
export interface Entry {
  readonly main: Revision | undefined;
  /** In order of their original starts. */
  readonly changes: readonly Change[];
}

export interface Contents {
  readonly zone: Zone;
  readonly entries: readonly Entry[];
  readonly problems: readonly CalendarProblem[];
}

/** More than all IANA and Windows names together. */
const MAX_ZONES = 1000;

const NO_CHANGES: readonly Change[] = [];

/** Reads a file. It `fail`s only if the text is no calendar at all. */
export function readContents(text: string, given: Zone | undefined, defaultZone: Zone): Contents {
  const outline = readOutline(text);
  if (!outline.calendarCount && !outline.entries.length) {
    fail(`cannot read ${quote(text)} as a calendar: it has no BEGIN:VCALENDAR`, "unparsable");
  }
  return new ContentsReader(outline, given, defaultZone).read();
}

function append<Key>(lists: Map<Key, Revision[]>, key: Key, revision: Revision): void {
  const list = lists.get(key);
  if (list) list.push(revision);
  else lists.set(key, [revision]);
}

class ContentsReader {
  private readonly zones: FileZones;
  private readonly zone: Zone;
  private readonly problems: CalendarProblem[];

  constructor(
    private readonly outline: Outline,
    given: Zone | undefined,
    defaultZone: Zone,
  ) {
    this.zones = new FileZones(outline, given, MAX_ZONES);
    this.problems = outline.faults.map((fault) => ({ uid: null, ...fault }));
    const home = given ?? this.zones.homeZone() ?? defaultZone;
    this.zone = home instanceof Invalid ? defaultZone : home;
    if (home instanceof Invalid && outline.homeZone) {
      const { id, line } = outline.homeZone;
      const explanation = `X-WR-TIMEZONE ${quote(id)} is unknown, so the default zone is used`;
      this.problems.push({ uid: null, line, explanation });
    }
  }

  read(): Contents {
    const { outline, zone, problems } = this;
    const byUid = new Map<string | Component, Revision[]>();
    for (const component of outline.entries) {
      if (component.name !== "VEVENT") continue;
      const [uid, revision] = this.readRevision(component);
      // An event without a UID is a revision of no other.
      append(byUid, uid?.trim() || component, revision);
    }
    // A task or a zone that lacks its END may have swallowed the lines of an event.
    for (const { name, fault } of outline.entries.concat(outline.zones)) {
      if (fault && name !== "VEVENT") problems.push({ uid: null, ...fault });
    }
    if (outline.freeBusyLine) {
      const explanation = "only events are read, so the times in FREEBUSY lines are left out";
      problems.push({ uid: null, line: outline.freeBusyLine, explanation });
    }
    const entries = Array.from(byUid.values(), (revisions) => this.entryOf(revisions));
    return { zone, entries, problems: problems.sort((a, b) => a.line - b.line) };
  }

  private readRevision(
    component: Component,
    isSeries = false,
  ): [uid: string | null, revision: Revision] {
    let skipped: Fault | undefined;
    const properties = readProperties(component, EVENT_PROPERTIES, (fault) => (skipped ??= fault));
    const reader = new EventReader(properties, component.line, this.zones, component.calendar);
    const uid = reader.text("UID") || null;
    const revision: Revision = {
      sequence: reader.sequence(),
      event: undefined,
      repeats: undefined,
      problem: skipped && { uid, ...skipped },
      id: undefined,
      changesLaterOnes: false,
      hasOwnRepeats: false,
    };
    try {
      if (!isSeries && reader.isChange()) this.fillChange(revision, reader);
      this.fillEvent(revision, reader, component);
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      revision.problem = { uid, line: reader.line, explanation: error.explanation ?? error.reason };
    }
    if (component.fault) revision.problem = { uid, ...component.fault };
    // If it is not known which occurrence it changes, it must not replace any.
    const isUnplaced = reader.isChange() && !revision.id;
    return [isUnplaced ? null : uid, revision];
  }

  private fillChange(revision: Revision, reader: EventReader): void {
    revision.id = reader.recurrenceId();
    const range = reader.first("RECURRENCE-ID")?.range;
    if (range && range !== "THISANDFUTURE")
      fail(`RANGE must be THISANDFUTURE, not ${quote(range)}`);
    revision.changesLaterOnes = !!range;
    revision.hasOwnRepeats = !!(reader.first("RRULE") ?? reader.first("RDATE"));
  }

  private fillEvent(revision: Revision, reader: EventReader, component: Component): void {
    if (component.fault || reader.isCancelled()) return;
    const event = readEvent(reader, component, this.zone, revision.id);
    // Some programs copy the rule of the series into each changed occurrence.
    if (!revision.id) revision.repeats = readRepeats(reader, event);
    revision.event = event;
  }

  private entryOf(revisions: readonly Revision[]): Entry {
    const mains = revisions.filter(({ id }) => !id);
    const main = mains.length ? chooseRevision(mains, this.problems) : undefined;
    if (mains.length === revisions.length) return { main, changes: NO_CHANGES };
    const changes = this.changesOf(revisions, main?.event?.origin, this.problems);
    return main ? { main, changes } : this.entryWithoutSeries(changes);
  }

  private changesOf(
    revisions: readonly Revision[],
    series: Origin | undefined,
    problems: CalendarProblem[],
  ): Change[] {
    const originOf = (id: Stamp): Origin => series ?? originOfStamp(id, this.zone);
    const byOriginal = new Map<number, Revision[]>();
    for (const revision of revisions) {
      if (!revision.id) continue;
      const origin = originOf(revision.id);
      append(byOriginal, instantIn(origin, this.zones.momentOf(revision.id, origin)), revision);
    }
    return Array.from(byOriginal, ([originalMs, rivals]) => {
      const revision = chooseRevision(rivals, problems);
      return { revision, originalMs, origin: originOf(revision.id as Stamp) };
    }).sort((a, b) => a.originalMs - b.originalMs);
  }

  /**
   * Lotus Notes sends the rest of a series as one change that lists its dates. Other programs give
   * the series itself a `RECURRENCE-ID`. One moved occurrence that copies the rule is neither.
   */
  private entryWithoutSeries(changes: readonly Change[]): Entry {
    const first = changes.find(
      ({ revision: { event, hasOwnRepeats, changesLaterOnes }, originalMs }) =>
        event && hasOwnRepeats && (changesLaterOnes || event.startMs === originalMs),
    )?.revision;
    if (!first?.event) return { main: undefined, changes };
    const [, main] = this.readRevision(first.event.component, true);
    if (main.problem && main.problem.line !== first.problem?.line) this.problems.push(main.problem);
    // The other changes are placed again, in the zone of the series. Their problems are known.
    const others = changes.map(({ revision }) => revision).filter((each) => each !== first);
    const rest = this.changesOf(others, first.event.origin, []);
    // It is no revision of the whole series, so it makes no other change out of date.
    return { main: { ...main, sequence: -Infinity }, changes: rest };
  }
}
