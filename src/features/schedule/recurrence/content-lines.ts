/** The lines of an iCalendar text, and the components that they belong to. */

import { quote } from "../../../engine/core/errors";
import { fail } from "./rule";

export interface ContentLine {
  /** In capitals. */
  readonly name: string;
  readonly zoneId: string | undefined;
  readonly value: string;
}

/** What a recurrence needs of a calendar. */
export interface Calendar {
  /** The lines of the event. */
  readonly lines: ContentLine[];
  /** The IANA names that `VTIMEZONE`s give for their `TZID`s. */
  readonly locations: Map<string, string>;
}

const EVENTS = ["VEVENT", "VTODO", "VJOURNAL"];
const NEEDED = /^(BEGIN|END|DTSTART|RRULE|RDATE|EXDATE|EXRULE|TZID|X-LIC-LOCATION)(?=[;:\s=]|$)/i;

function malformed(cause: string): never {
  return fail(cause, "unparsable");
}

/** Splits `NAME;KEY=value;KEY="value":value`. */
function readLine(line: string, name: string): ContentLine {
  const parameter = /;([\w-]+)=((?:"[^"]*"|[^";:])*)/y;
  let position = name.length;
  let zoneId: string | undefined;
  for (;;) {
    parameter.lastIndex = position;
    const match = parameter.exec(line);
    if (!match) break;
    if (match[1].toUpperCase() === "TZID") zoneId = match[2].replace(/"/g, "").trim();
    position = parameter.lastIndex;
  }
  if (line[position] !== ":") malformed(`expected ":" at index ${position} of ${quote(line)}`);
  return { name: name.toUpperCase(), zoneId, value: line.slice(position + 1).trim() };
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
  const lines: ContentLine[] = [];
  const locations = new Map<string, string>();
  const open: string[] = [];
  let events = 0;
  let zoneId = "";
  for (const source of unfoldedLines(text)) {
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
      if (EVENTS.includes(line.value.toUpperCase())) events++;
    } else if (line.name === "END") {
      if (open.pop() !== line.value.toUpperCase()) malformed(`${quote(source)} has no BEGIN`);
    } else if (component === "VTIMEZONE") {
      if (line.name === "TZID") zoneId = line.value;
      if (line.name === "X-LIC-LOCATION") locations.set(zoneId, line.value);
    } else if (!component || EVENTS.includes(component)) {
      lines.push(line);
    }
  }
  if (open.length) malformed(`the text ends before ${quote("END:" + open.pop())}`);
  if (events > 1) {
    fail(`the text has ${events} events, and a Recurrence is one; pass each VEVENT alone`);
  }
  return { lines, locations };
}

/** Joins lines, folded at 75 characters as RFC 5545 asks. */
export function writeLines(lines: readonly string[]): string {
  return lines.map((line) => line.replace(/.{74}(?=.)/g, "$&\r\n ")).join("\r\n");
}
