/** A series as the `DTSTART`, `RRULE`, `RDATE` and `EXDATE` lines of iCalendar. */

import { DAY_MS, SECOND_MS } from "../../../engine/core/units";
import { zoneInText } from "../../../engine/parse/resolve";
import { ZONE_CLASSES } from "../../../engine/zone/normalize";
import { UTC } from "../../../engine/zone/fixed-offset-zone";
import type { Zone } from "../../../engine/zone/zone";
import { offsetMsAt, unsupportedZone } from "../../../engine/zone/zoned-time";
import { instantOf, startOfDay } from "../wall-instants";
import { wallMsOfDayMeant } from "./all-day";
import { readCalendar, writeLines, type Calendar, type ContentLine } from "./content-lines";
import { fail, type Moment, type Rule } from "./rule";
import { readRuleText, writeRuleText } from "./rule-text";
import {
  excluding,
  including,
  momentOfStamp,
  moving,
  seriesOf,
  untilOf,
  type Move,
  type Origin,
  type Series,
} from "./series";
import { readStamp, writeStamp, type Stamp } from "./stamp";
import { readZoneId, writeZoneId } from "./zone-ids";

const MAX_CALENDAR_LENGTH = 1_000_000;
/** Identifying a zone may search all that there are. */
const MAX_ZONES = 100;

type EventLines = readonly ContentLine[];

const named = (event: EventLines, name: string): ContentLine[] =>
  event.filter((line) => line.name === name);

const valueIn = (event: EventLines, name: string): string | undefined =>
  event.find((line) => line.name === name)?.value;

/** The event with the rule, and those that each change one of its occurrences. */
function splitEvents(events: EventLines[]): [main: EventLines, changes: EventLines[]] {
  if (events.length === 1) return [events[0], []];
  const mains = events.filter((event) => !valueIn(event, "RECURRENCE-ID"));
  const ids = new Set(events.map((event) => valueIn(event, "UID")));
  if (mains.length !== 1 || ids.size > 1) {
    const advice = "pass the VEVENTs of each UID alone, with one that has no RECURRENCE-ID";
    fail(`the text has ${events.length} events, and a Recurrence is one; ${advice}`);
  }
  return [mains[0], events.filter((event) => event !== mains[0])];
}

/** Returns a function that reads the dates or times of an event's property. */
function stampReader({ locations }: Calendar): (event: EventLines, name: string) => Stamp[] {
  const zones = new Map<string, Zone>();
  const placed = (stamp: Stamp, id: string | undefined): Stamp => {
    // A date is the same in any zone.
    if (!id || stamp.isDate || stamp.zone) return stamp;
    if (!zones.has(id)) zones.set(id, readZoneId(id, locations.get(id), stamp.wallMs));
    if (zones.size > MAX_ZONES) fail(`the event has more than ${MAX_ZONES} different TZIDs`);
    return { ...stamp, zone: zones.get(id) };
  };
  return (event, name) =>
    named(event, name).flatMap(({ zoneId, value }) => {
      // Of a period, "start/end", only the start is an occurrence.
      const items = value.split(",").map((item) => item.split("/", 1)[0].trim());
      return items.filter(Boolean).map((item) => placed(readStamp(item, name), zoneId));
    });
}

/** Returns a function that gives what a stamp means in a series. */
function momentReader(calendar: Calendar, origin: Origin, given?: Zone): (stamp: Stamp) => Moment {
  if (!origin.isDate) return (stamp) => momentOfStamp(stamp, origin);
  const { homeZone, isFromMicrosoft } = calendar;
  const zones = [given, homeZone ? zoneInText(homeZone, ZONE_CLASSES) : undefined].filter(
    (zone): zone is Zone => !!zone?.isValid,
  );
  return (stamp) => {
    const wallMs =
      stamp.zone === UTC ? wallMsOfDayMeant(stamp.wallMs, zones, isFromMicrosoft) : stamp.wallMs;
    return momentOfStamp({ ...stamp, wallMs }, origin);
  };
}

function readMove(event: EventLines, moments: (event: EventLines, name: string) => Moment[]): Move {
  if (named(event, "RECURRENCE-ID")[0].hasRange) {
    fail("RECURRENCE-ID with a RANGE, which moves later occurrences too, is not supported");
  }
  const [from = fail("RECURRENCE-ID has no date")] = moments(event, "RECURRENCE-ID");
  if (valueIn(event, "STATUS")?.toUpperCase() === "CANCELLED") return { from, to: null };
  const [to = from] = moments(event, "DTSTART");
  return { from, to };
}

/** Reads a series. Times that name no zone are in the `given` one, or else in `defaultZone`. */
export function readICalendar(text: string, given: Zone | undefined, defaultZone: Zone): Series {
  if (text.length > MAX_CALENDAR_LENGTH) {
    fail("cannot read the calendar: it is longer than 1 million characters", "unparsable");
  }
  const calendar = readCalendar(text);
  const [main, changes] = splitEvents(calendar.events);
  const stamps = stampReader(calendar);

  const starts = stamps(main, "DTSTART");
  const rules = named(main, "RRULE");
  if (!starts.length) fail("DTSTART is missing; for a rule alone, try Recurrence.fromRRule");
  if (starts.length > 1) fail("DTSTART is given more than once, and a Recurrence is one event");
  if (rules.length > 1) fail("RRULE is given more than once, and a Recurrence has one rule");
  if (named(main, "EXRULE").length) fail("EXRULE, which RFC 5545 withdrew, is not supported");

  const [{ wallMs, isDate, zone = given ?? defaultZone }] = starts;
  if (!isDate && !zone.isValid) throw unsupportedZone(zone);
  const origin: Origin = { wallMs, zone: isDate ? UTC : zone, isDate };
  const momentOf = momentReader(calendar, origin, given);
  const moments = (event: EventLines, name: string): Moment[] => stamps(event, name).map(momentOf);
  const rule = rules.length ? readRuleText(rules[0].value, origin, momentOf) : null;
  const ruled = seriesOf(origin, rule);
  if (main.length === 1 + rules.length && !changes.length) return ruled;
  const listed = excluding(including(ruled, moments(main, "RDATE")), moments(main, "EXDATE"));
  return moving(
    listed,
    changes.map((event) => readMove(event, moments)),
  );
}

/** RFC 5545 has a series of times end on a time, and other programs refuse a date or cut it short. */
function withEndOfSameKind(rule: Rule, { zone, isDate }: Origin): Rule {
  if (isDate || !rule.until?.isDate) return rule;
  const epochMs = startOfDay(rule.until.epochMs / DAY_MS + 1, zone) - SECOND_MS;
  return { ...rule, until: untilOf({ epochMs, isDate: false }) };
}

export function writeICalendar(series: Series): string {
  const { origin, rule, included, excluded, excludedDays } = series;
  const { zone } = origin;
  const asDate = (ms: number): string => `;VALUE=DATE:${writeStamp(ms, true)}`;
  const inUTC = (ms: number): string => `:${writeStamp(ms, false)}Z`;
  const inZone = (wallMs: number): string => {
    if (origin.isDate) return asDate(wallMs);
    return UTC.equals(zone)
      ? inUTC(wallMs)
      : `;TZID=${writeZoneId(zone)}:${writeStamp(wallMs, false)}`;
  };
  const asInstant = (epochMs: number): string => {
    const wallMs = epochMs + offsetMsAt(zone, epochMs);
    // Only UTC can name the second time of a fold.
    return instantOf(wallMs, zone) === epochMs ? inZone(wallMs) : inUTC(epochMs);
  };
  return writeLines([
    "DTSTART" + inZone(origin.wallMs),
    ...(rule ? ["RRULE:" + writeRuleText(withEndOfSameKind(rule, origin))] : []),
    ...included.map((ms) => "RDATE" + asInstant(ms)),
    ...excluded.map((ms) => "EXDATE" + asInstant(ms)),
    ...excludedDays.map((day) => "EXDATE" + asDate(day * DAY_MS)),
  ]);
}
