/** The lines of an iCalendar text, and the components that they belong to. */

import { quote } from "../../../engine/core/errors";
import { fail } from "./rule";

export interface ContentLine {
  /** In capitals. */
  readonly name: string;
  readonly zoneId: string | undefined;
  /** Whether a `RANGE` makes it apply to later occurrences too. */
  readonly hasRange: boolean;
  readonly value: string;
}

/** What a recurrence needs of a calendar. */
export interface Calendar {
  /** The lines of each event. Lines outside any component belong to the first. */
  readonly events: ContentLine[][];
  /** The IANA names that `VTIMEZONE`s give for their `TZID`s. */
  readonly locations: Map<string, string>;
  /** The zone of the whole calendar, as Google and Apple name it. */
  readonly homeZone: string | undefined;
  readonly isFromMicrosoft: boolean;
}

const EVENTS = ["VEVENT", "VTODO", "VJOURNAL"];
const NEEDED =
  /^(BEGIN|END|DTSTART|RRULE|RDATE|EXDATE|EXRULE|RECURRENCE-ID|UID|STATUS|TZID|X-LIC-LOCATION|X-WR-TIMEZONE)(?=[;:\s=]|$)/i;
/** The last is how Outlook starts a `UID`, by which an event is known outside its file. */
const MICROSOFT = /^(PRODID:.*Microsoft|X-MICROSOFT-|UID:040000008200E000)/i;

const unescaped = (text: string): string => text.replace(/\\([,;])/g, "$1");

function malformed(cause: string): never {
  return fail(cause, "unparsable");
}

/** Splits `NAME;KEY=value;KEY="value":value`. */
function readLine(line: string, name: string): ContentLine {
  const parameter = /;([\w-]+)=((?:"[^"]*"|[^";:])*)/y;
  let position = name.length;
  let zoneId: string | undefined;
  let hasRange = false;
  for (;;) {
    parameter.lastIndex = position;
    const match = parameter.exec(line);
    if (!match) break;
    const key = match[1].toUpperCase();
    if (key === "TZID") zoneId = match[2].replace(/"/g, "");
    if (key === "RANGE") hasRange = true;
    position = parameter.lastIndex;
  }
  if (line[position] !== ":") malformed(`expected ":" at index ${position} of ${quote(line)}`);
  // Some programs do not quote a zone with a colon, such as GMT+02:00.
  const lastColon = line.lastIndexOf(":");
  if (zoneId && /^\d{8}/.test(line.slice(lastColon + 1))) {
    zoneId += line.slice(position, lastColon);
    position = lastColon;
  }
  return {
    name: name.toUpperCase(),
    zoneId: zoneId && unescaped(zoneId).trim(),
    hasRange,
    value: line.slice(position + 1).trim(),
  };
}

/** Undoes folding, and the indentation that text has when it is written in a program. */
function unfoldedLines(text: string): string[] {
  const lines = text.replace(/^\uFEFF/, "").split(/[\r\n]+/);
  const indent = /^[ \t]*/.exec(lines.find((line) => line.trim()) ?? "")?.[0] ?? "";
  const unfolded: string[] = [];
  for (const indented of lines) {
    const line = indented.startsWith(indent) ? indented.slice(indent.length) : indented;
    if (unfolded.length && /^[ \t]/.test(line)) unfolded[unfolded.length - 1] += line.slice(1);
    else if (line.trim()) unfolded.push(line);
  }
  return unfolded;
}

export function readCalendar(text: string): Calendar {
  const events: ContentLine[][] = [[]];
  const locations = new Map<string, string>();
  const open: string[] = [];
  let begun = 0;
  let isFromMicrosoft = false;
  let homeZone: string | undefined;
  let zoneId = "";
  for (const source of unfoldedLines(text)) {
    isFromMicrosoft ||= MICROSOFT.test(source);
    const name = NEEDED.exec(source)?.[0];
    const component = open[open.length - 1] as string | undefined;
    if (!name) {
      // Other properties are of no concern, but a rule under another name must not be lost.
      const isStrayRule = /^(\w+:)?(FREQ|RSCALE)=/i.test(source);
      if (!isStrayRule && (component || /^[\w-]+[;:]/.test(source))) continue;
      malformed(`expected a line such as "RRULE:FREQ=DAILY", not ${quote(source)}`);
    }
    const line = readLine(source, name);
    if (line.name === "BEGIN") {
      open.push(line.value.toUpperCase());
      if (EVENTS.includes(line.value.toUpperCase()) && begun++) events.push([]);
    } else if (line.name === "END") {
      if (open.pop() !== line.value.toUpperCase()) malformed(`${quote(source)} has no BEGIN`);
    } else if (line.name === "X-WR-TIMEZONE") {
      homeZone = line.value;
    } else if (component === "VTIMEZONE") {
      if (line.name === "TZID") zoneId = unescaped(line.value);
      if (line.name === "X-LIC-LOCATION") locations.set(zoneId, line.value);
    } else if (!component || EVENTS.includes(component)) {
      events[component ? events.length - 1 : 0].push(line);
    }
  }
  if (open.length) malformed(`the text ends before ${quote("END:" + open.pop())}`);
  return { events, locations, homeZone, isFromMicrosoft };
}

/** Joins lines, folded at 75 characters as RFC 5545 asks. */
export function writeLines(lines: readonly string[]): string {
  return lines.map((line) => line.replace(/.{74}(?=.)/g, "$&\r\n ")).join("\r\n");
}
