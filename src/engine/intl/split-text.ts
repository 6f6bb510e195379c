/**
 * Splits a formatter's text into parts, for the patterns that the host cannot split.
 *
 * Names are found by asking simpler formatters what they call the month, the weekday and so on.
 * Numbers are told apart by how often they change.
 */

import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../core/units";
import { textAt } from "./instants";
import { numberFormatIn } from "./number-format";

type Options = Intl.DateTimeFormatOptions;
type Part = Intl.DateTimeFormatPart;
type PartType = Intl.DateTimeFormatPartTypes;

/** Gives the parts of an instant's text. */
export type Splitter = (epochMs: number) => Part[];

const NAME_TYPES: PartType[] = ["timeZoneName", "month", "weekday", "dayPeriod", "era"];

/** For each number, a step of time that always changes it. Any other number is the year. */
const STEPS: [PartType, stepMs: number][] = [
  ["fractionalSecond", 111],
  ["second", SECOND_MS],
  ["minute", MINUTE_MS],
  ["hour", HOUR_MS],
  ["day", DAY_MS],
  ["month", 31 * DAY_MS],
];

const SAMPLE_MS = /* @__PURE__ */ Date.UTC(2019, 4, 14, 3);

/** Options without a year, which between them write each name that the formatter may show. */
function optionsForNames(resolved: Options): Options[] {
  const { dateStyle, timeStyle, hourCycle, dayPeriod, timeZoneName } = resolved;
  const list: Options[] = [
    timeStyle ? { timeStyle, hourCycle } : { hour: "numeric", hourCycle, dayPeriod, timeZoneName },
  ];
  for (const length of ["long", "short", "narrow"] as const) {
    const shows = (type: keyof Options): boolean => !!dateStyle || resolved[type] === length;
    if (shows("month")) list.push({ month: length }, { month: length, day: "numeric" });
    if (shows("weekday")) list.push({ weekday: length }, { weekday: length, day: "numeric" });
    if (shows("era")) list.push({ era: length, hour: "numeric" });
  }
  return list;
}

/** Turns the first place where a name stands in literal text into a part. */
function cutOut(parts: Part[], name: Part): boolean {
  const index = parts.findIndex(
    ({ type, value }) => type === "literal" && value.includes(name.value),
  );
  if (index < 0) return false;
  const text = parts[index].value;
  const start = text.indexOf(name.value);
  const before: Part = { type: "literal", value: text.slice(0, start) };
  const after: Part = { type: "literal", value: text.slice(start + name.value.length) };
  parts.splice(index, 1, before, name, after);
  return true;
}

/** `askHost` gives the host's own parts for a formatter, or none if they are not safe to ask for. */
export function createSplitter(
  formatter: Intl.DateTimeFormat,
  askHost: (formatter: Intl.DateTimeFormat, epochMs: number) => Part[],
): Splitter {
  const resolved = formatter.resolvedOptions();
  const { locale, calendar, numberingSystem, timeZone } = resolved;
  const namers = optionsForNames(resolved as Options).map(
    (options) =>
      new Intl.DateTimeFormat(locale, { ...options, calendar, numberingSystem, timeZone }),
  );
  const digits = numberFormatIn(locale, { numberingSystem, useGrouping: false }).format(9876543210);
  const number = new RegExp(`([0-9${digits}]+)`, "u");
  const isNumber = (text: string): boolean => number.exec(text)?.[0] === text;

  /** The parts, with every number called a year. */
  const roughParts = (epochMs: number): Part[] => {
    const parts: Part[] = [{ type: "literal", value: textAt(formatter, epochMs) }];
    const names = namers
      .flatMap((namer) => askHost(namer, epochMs))
      .filter(({ type, value }) => NAME_TYPES.includes(type) && !isNumber(value))
      .sort((a, b) => b.value.length - a.value.length);
    const foundTypes = new Set<PartType>();
    for (const name of names) {
      if (!foundTypes.has(name.type) && cutOut(parts, name)) foundTypes.add(name.type);
    }
    return parts.flatMap((part): Part[] => {
      if (part.type !== "literal") return [part];
      const runs = part.value.split(number).filter(Boolean);
      return runs.map((value) => ({ type: isNumber(value) ? "year" : "literal", value }));
    });
  };
  const numbersIn = (parts: Part[]): Part[] => parts.filter(({ type }) => type === "year");

  const sample = numbersIn(roughParts(SAMPLE_MS));
  const numberTypes: (PartType | undefined)[] = [];
  for (const [type, stepMs] of STEPS) {
    // A larger field may happen to change in one step, but not in two in a row.
    const [once, twice] = [1, 2].map((steps) => numbersIn(roughParts(SAMPLE_MS + steps * stepMs)));
    sample.forEach(({ value }, index) => {
      const next = once[index]?.value;
      if (next !== value && next !== twice[index]?.value) numberTypes[index] ??= type;
    });
  }

  return (epochMs) => {
    const parts = roughParts(epochMs);
    numbersIn(parts).forEach((part, index) => (part.type = numberTypes[index] ?? "year"));
    return parts;
  };
}
