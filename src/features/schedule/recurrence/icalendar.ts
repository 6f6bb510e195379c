/** A series as the `DTSTART`, `RRULE`, `RDATE` and `EXDATE` lines of iCalendar. */

import { quote } from "../../../engine/core/errors";
import { DAY_MS } from "../../../engine/core/units";
import { hasEtcName } from "../../../engine/format/iso";
import { zoneInText } from "../../../engine/parse/resolve";
import { UTC } from "../../../engine/zone/fixed-offset-zone";
import { unsupportedZone } from "../../../engine/zone/normalize";
import type { Zone } from "../../../engine/zone/zone";
import { offsetMsAt } from "../../../engine/zone/zoned-time";
import { fromWindowsZone } from "../../zones/windows";
import { instantOf } from "../wall-instants";
import { readCalendar, writeLines, type ContentLine } from "./content-lines";
import { fail, type Moment } from "./rule";
import { readRuleText, writeRuleText } from "./rule-text";
import { excluding, including, momentOfStamp, seriesOf, type Origin, type Series } from "./series";
import { readStamp, writeStamp, type Stamp } from "./stamp";

const MAX_CALENDAR_LENGTH = 1_000_000;

function zoneNamed(name: string | null | undefined): Zone | undefined {
  if (!name) return undefined;
  const zone = /^(tzone:\/\/Microsoft\/)?UTC$/i.test(name) ? UTC : zoneInText(name);
  return zone.isValid ? zone : undefined;
}

function identifyZone(id: string, locations: ReadonlyMap<string, string>): Zone {
  // A leading slash marks a publisher's prefix, as in /mozilla.org/20050126_1/Europe/Berlin.
  const afterPrefix = (segments: number): Zone | undefined =>
    id[0] === "/" ? zoneNamed(id.split("/").slice(-segments).join("/")) : undefined;
  return (
    zoneNamed(id) ??
    zoneNamed(fromWindowsZone(id)) ??
    zoneNamed(locations.get(id)) ??
    afterPrefix(3) ??
    afterPrefix(2) ??
    afterPrefix(1) ??
    fail(`TZID ${quote(id)} is no IANA or Windows zone that this host knows`, "unsupported zone")
  );
}

/** Reads a series. Times that name no zone are in `floatingZone`. */
export function readICalendar(text: string, floatingZone: Zone): Series {
  if (text.length > MAX_CALENDAR_LENGTH) {
    fail("cannot read the calendar: it is longer than 1 million characters", "unparsable");
  }
  const { lines, locations } = readCalendar(text);
  const named = (name: string): ContentLine[] => lines.filter((line) => line.name === name);
  const stampsIn = ({ name, zoneId, value }: ContentLine): Stamp[] => {
    // A date is the same in any zone.
    const zone = zoneId && /T/i.test(value) ? identifyZone(zoneId, locations) : undefined;
    // Of a period, "start/end", only the start is an occurrence.
    const items = value.split(",").map((item) => item.split("/", 1)[0].trim());
    return items.filter(Boolean).map((item) => readStamp(item, name, zone));
  };

  const starts = named("DTSTART").flatMap(stampsIn);
  const rules = named("RRULE");
  if (!starts.length) fail("DTSTART is missing; for a rule alone, try Recurrence.fromRRule");
  if (starts.length > 1) fail("DTSTART is given more than once, and a Recurrence is one event");
  if (rules.length > 1) fail("RRULE is given more than once, and a Recurrence has one rule");
  if (named("EXRULE").length) fail("EXRULE, which RFC 5545 withdrew, is not supported");

  const [{ wallMs, isDate, zone = floatingZone }] = starts;
  if (!isDate && !zone.isValid) throw unsupportedZone(zone);
  const origin: Origin = { wallMs, zone: isDate ? UTC : zone, isDate };
  const moments = (name: string): Moment[] =>
    named(name)
      .flatMap(stampsIn)
      .map((stamp) => momentOfStamp(stamp, origin));
  const series = seriesOf(origin, rules.length ? readRuleText(rules[0].value, origin) : null);
  if (lines.length === 1 + rules.length) return series;
  return excluding(including(series, moments("RDATE")), moments("EXDATE"));
}

function zoneIdOf(zone: Zone): string {
  const hasOwnName = zone.type !== "fixed" || !hasEtcName(offsetMsAt(zone, 0));
  const name = hasOwnName ? zone.name : zone.ianaName;
  return /[:;,]/.test(name) ? `"${name}"` : name;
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
      : `;TZID=${zoneIdOf(zone)}:${writeStamp(wallMs, false)}`;
  };
  const asInstant = (epochMs: number): string => {
    const wallMs = epochMs + offsetMsAt(zone, epochMs);
    // Only UTC can name the second time of a fold.
    return instantOf(wallMs, zone) === epochMs ? inZone(wallMs) : inUTC(epochMs);
  };
  return writeLines([
    "DTSTART" + inZone(origin.wallMs),
    ...(rule ? ["RRULE:" + writeRuleText(rule)] : []),
    ...included.map((ms) => "RDATE" + asInstant(ms)),
    ...excluded.map((ms) => "EXDATE" + asInstant(ms)),
    ...excludedDays.map((day) => "EXDATE" + asDate(day * DAY_MS)),
  ]);
}
