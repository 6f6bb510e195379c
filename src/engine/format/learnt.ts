/**
 * `Intl`'s text without asking `Intl`.
 *
 * In a Gregorian pattern the text of each part depends on one field. So it is learnt the first time
 * that the field has a value, and looked up afterwards. Each lesson also checks what was learnt
 * before, and a pattern that breaks the rule is left to `Intl` for good.
 */

import { dayOf, monthOf, yearOf } from "../calendar/gregorian";
import { weekdayOf } from "../calendar/week";
import { memoize } from "../core/cache";
import { DAY_MS } from "../core/units";
import { hasReadableParts } from "../intl/date-time-format";
import { UTC } from "../zone/fixed-offset-zone";
import { zoneNamesBy } from "../zone/zone-names";
import {
  dateOf,
  hourOf,
  minuteOf,
  offsetMsAt,
  secondOf,
  wallMsOf,
  zonedTime,
  type ZonedTime,
} from "../zone/zoned-time";
import { isKnownToIntl, ownZoneName, zonedFormatter, type Display } from "./display";

/** The parts that can be learnt, in the order of `keysOf`. The first two have no field. */
const PART_TYPES =
  /* @__PURE__ */ "timeZoneName literal year month day weekday hour dayPeriod minute second".split(
    " ",
  );
const ZONE_NAME = 0;

/** Other years are rare, and some hosts change to the Julian calendar for old ones. */
const FIRST_YEAR = 1800;
const YEARS = 400;

/** What the text of each type of part depends on. */
function keysOf(time: ZonedTime): number[] {
  const date = dateOf(time);
  // Some languages have a word for noon, which lasts for a minute or a second.
  const dayPeriod = hourOf(time) * 3 + (minuteOf(time) ? 2 : secondOf(time) ? 1 : 0);
  return [
    0,
    0,
    yearOf(date) - FIRST_YEAR,
    monthOf(date),
    dayOf(date),
    weekdayOf(time.epochDay),
    hourOf(time),
    dayPeriod,
    minuteOf(time),
    secondOf(time),
  ];
}

/** One part of a pattern. */
interface Slot {
  /** Its place in `PART_TYPES`. */
  readonly field: number;
  /** By key, the text in `formatToParts`. */
  readonly inParts: string[];
  /** By key, the text in `format`, where some engines use another kind of space. */
  readonly inText: string[];
}

/** Notes the texts for one time. Gives `false` if they do not fit the pattern so far. */
function learn(slots: Slot[], { wallFormatter }: Display, time: ZonedTime): boolean {
  const keys = keysOf(time);
  const text = wallFormatter.format(wallMsOf(time));
  let end = 0;
  const fits = wallFormatter.formatToParts(wallMsOf(time)).every(({ type, value }, index) => {
    const field = PART_TYPES.indexOf(type);
    const slot = (slots[index] ??= { field, inParts: [], inText: [] });
    slot.inText[keys[field]] = text.slice(end, (end += value.length));
    return field >= 0 && field === slot.field && (slot.inParts[keys[field]] ??= value) === value;
  });
  return fits && end === text.length && slots.every(({ field, inText }) => inText[keys[field]]);
}

/**
 * Days after a Tuesday in February 2019 that change the day alone, the month alone, the year
 * alone, and so on to the second. They find out a host that gives a part the wrong type.
 */
const TRIAL_DAYS = [0, 1, 7, 28, 365, 4018, 0.5, 0.0007, 0.00002];

/** A display's pattern, or no slots at all if it cannot be learnt. */
const slotsOf = /* @__PURE__ */ memoize(256, (display: Display): Slot[] => {
  const { wallFormatter, options, locale } = display;
  const slots: Slot[] = [];
  const isLearnable =
    !(locale.words || options.timeZone || options.dayPeriod) &&
    wallFormatter.resolvedOptions().calendar === "gregory" &&
    hasReadableParts(wallFormatter) &&
    TRIAL_DAYS.every((days) => learn(slots, display, zonedTime((17_932 + days) * DAY_MS, UTC)));
  return isLearnable ? slots : [];
});

/** The slots, with a text in each for these keys, or nothing if `Intl` must write this time. */
function slotsFor(time: ZonedTime, keys: number[], display: Display): Slot[] | undefined {
  const slots = slotsOf(display);
  if (!slots.length || keys[2] < 0 || keys[2] >= YEARS) return;
  // The host's zone has changed since this time was made, and its name would belie the clock.
  if (display.showsZone && time.offsetMs !== offsetMsAt(time.wallZone, time.epochMs)) return;
  for (const { field, inText } of slots) {
    if (inText[keys[field]] !== undefined) continue;
    if (learn(slots, display, time)) break;
    slots.length = 0;
    return;
  }
  return slots;
}

function zoneNameOf(time: ZonedTime, display: Display): string {
  const zoned = zonedFormatter(time, display);
  return (zoned ? zoneNamesBy(zoned)(time.epochMs) : ownZoneName(time, display)) ?? "";
}

export function learntText(time: ZonedTime, display: Display): string | undefined {
  const keys = keysOf(time);
  const slots = slotsFor(time, keys, display);
  if (!slots) return;
  // Luxon joins the parts for zones that Intl lacks.
  const isFormatted = isKnownToIntl(time);
  let text = "";
  for (const { field, inText, inParts } of slots) {
    text +=
      field === ZONE_NAME
        ? zoneNameOf(time, display)
        : (isFormatted ? inText : inParts)[keys[field]];
  }
  return text;
}

export function learntParts(
  time: ZonedTime,
  display: Display,
): Intl.DateTimeFormatPart[] | undefined {
  const keys = keysOf(time);
  return slotsFor(time, keys, display)?.map(({ field, inParts }) => ({
    type: PART_TYPES[field] as Intl.DateTimeFormatPartTypes,
    value: field === ZONE_NAME ? zoneNameOf(time, display) : inParts[keys[field]],
  }));
}
