/**
 * `Intl`'s text, put together from a table.
 *
 * In a Gregorian pattern, the text of each part depends on one field: the month's name on the month,
 * and so on. The table keeps that text the first time that a field has a value. Each time it gains an
 * entry, the entries that it has for the other parts are compared with `Intl`'s output. If one
 * differs, the pattern is left to `Intl` from then on.
 */

import { dayOf, monthOf, yearOf } from "../calendar/gregorian";
import { weekdayOf } from "../calendar/week";
import { detached, memoize } from "../core/cache";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../core/units";
import { textAt } from "../intl/instants";
import { hostCanSplit, partsAt } from "../intl/parts";
import { UTC } from "../zone/fixed-offset-zone";
import {
  dateOf,
  hourOf,
  minuteOf,
  secondOf,
  wallMsOf,
  zonedTime,
  type ZonedTime,
} from "../zone/zoned-time";
import type { Display } from "./display";
import { isNamedByIntl, shownZoneName } from "./display-zone";

/** The types of part that a table can hold, in the order of `keysOf`. */
const PART_TYPES: Intl.DateTimeFormatPartTypes[] = [
  "timeZoneName",
  "literal",
  "year",
  "month",
  "day",
  "weekday",
  "hour",
  "dayPeriod",
  "minute",
  "second",
];
const ZONE_NAME_FIELD = 0;
const YEAR_FIELD = 2;

/** Other years are rare, and some hosts change to the Julian calendar for old ones. */
const FIRST_YEAR = 1900;
const YEARS = 200;

/** The key of a part whose text never changes. The zone's name is put in afterwards. */
const CONSTANT = 0;

/** For each type of part, the number that its text depends on. */
function keysOf(time: ZonedTime): number[] {
  const date = dateOf(time);
  const hour = hourOf(time);
  const minute = minuteOf(time);
  const second = secondOf(time);
  // Some languages have a word for noon, which lasts for a minute or only a second.
  const stageOfHour = minute > 0 ? 2 : second > 0 ? 1 : 0;
  return [
    CONSTANT,
    CONSTANT,
    yearOf(date) - FIRST_YEAR,
    monthOf(date),
    dayOf(date),
    weekdayOf(time.epochDay),
    hour,
    hour * 3 + stageOfHour,
    minute,
    second,
  ];
}

/** The texts of one part of a pattern. */
interface Column {
  /** Its place in `PART_TYPES`. */
  readonly field: number;
  /** By key, the text in `formatToParts`. */
  readonly inParts: string[];
  /** By key, the text in `format`, where some engines use another kind of space. */
  readonly inText: string[];
}

/** A column for each part of a pattern. It is empty if the pattern is left to `Intl`. */
type Table = Column[];

/** Adds the texts of one time. Gives `false` if they contradict what the table holds. */
function addTexts(table: Table, { wallFormatter }: Display, time: ZonedTime): boolean {
  const keys = keysOf(time);
  const text = textAt(wallFormatter, wallMsOf(time));
  const parts = partsAt(wallFormatter, wallMsOf(time));
  let start = 0;
  for (const [index, { type, value }] of parts.entries()) {
    const field = PART_TYPES.indexOf(type);
    const column = (table[index] ??= { field, inParts: [], inText: [] });
    if (field < 0 || field !== column.field) return false;

    const key = keys[field];
    // Detached texts are stored once, however many tables hold them.
    column.inParts[key] ??= detached(value);
    if (value === "" || column.inParts[key] !== value) return false;
    column.inText[key] = detached(text.slice(start, start + value.length));
    start += value.length;
  }
  return start === text.length && parts.length === table.length;
}

/** Tuesday 5 February 2019. */
const FIRST_TRIAL_MS = /* @__PURE__ */ Date.UTC(2019, 1, 5);

/** Steps from the first trial that change few fields at once. They reveal a part of the wrong type. */
const TRIAL_STEPS_MS = [
  0,
  DAY_MS, // the day and the weekday
  7 * DAY_MS, // the day alone
  28 * DAY_MS, // the month alone
  365 * DAY_MS, // the year and the weekday
  4018 * DAY_MS, // the year alone, to Tuesday 5 February 2030
  12 * HOUR_MS,
  MINUTE_MS,
  SECOND_MS,
];

const tableOf = /* @__PURE__ */ memoize(
  { capacity: 1024, entryBytes: 12_000 },
  (display: Display): Table => {
    const { wallFormatter, options, locale } = display;
    const table: Table = [];
    const fitsTable =
      !locale.words &&
      !options.dayPeriod &&
      (!display.showsZone || display.zonePart !== undefined) &&
      display.calendar === "gregory" &&
      hostCanSplit(wallFormatter) &&
      TRIAL_STEPS_MS.every((ms) => addTexts(table, display, zonedTime(FIRST_TRIAL_MS + ms, UTC)));
    return fitsTable ? table : [];
  },
);

/** The table, with a text in each column for these keys, or nothing if `Intl` must write this time. */
function tableFor(time: ZonedTime, keys: number[], display: Display): Table | undefined {
  const table = tableOf(display);
  if (table.length === 0 || keys[YEAR_FIELD] < 0 || keys[YEAR_FIELD] >= YEARS) return undefined;
  for (const { field, inText } of table) {
    if (inText[keys[field]] !== undefined) continue;
    if (addTexts(table, display, time)) return table;
    table.length = 0;
    return undefined;
  }
  return table;
}

/** A time's text, or `undefined` if `Intl` must write it. */
export function textFromTable(time: ZonedTime, display: Display): string | undefined {
  const keys = keysOf(time);
  const table = tableFor(time, keys, display);
  if (!table) return undefined;
  const { zonePart } = display;
  // See `textByIntl` for why other zones get the text of the parts.
  const usesText = isNamedByIntl(time);
  let text = "";
  for (const { field, inText, inParts } of table) {
    text +=
      field === ZONE_NAME_FIELD && zonePart
        ? shownZoneName(time, display, zonePart.naming)
        : (usesText ? inText : inParts)[keys[field]];
  }
  return text;
}

/** A time's parts, or `undefined` if `Intl` must write them. */
export function partsFromTable(
  time: ZonedTime,
  display: Display,
): Intl.DateTimeFormatPart[] | undefined {
  const keys = keysOf(time);
  const { zonePart } = display;
  return tableFor(time, keys, display)?.map(({ field, inParts }) => ({
    type: PART_TYPES[field],
    value:
      field === ZONE_NAME_FIELD && zonePart
        ? shownZoneName(time, display, zonePart.naming)
        : inParts[keys[field]],
  }));
}
