import type { Fields } from "../calendar/fields";

/** What a parser found in text. Nothing in it is checked against the calendar yet. */
export interface Parsed extends Fields {
  /** The fraction of the second. */
  nanosecond?: number;
  /** Negative zero stands for `Z` and `-00:00`, which give the instant but no local offset. */
  offsetSeconds?: number;
  zoneName?: string;
  /** The parts that few texts have, kept apart so that the record stays small. */
  extras?: Extras;
}

export interface Extras {
  /** Whether an offset that the zone does not have is an error (RFC 9557's `!`). */
  isZoneCritical?: boolean;
  /** The calendar to show the value in. */
  outputCalendar?: string;
}

/** Every property is present from the start, so that all such records share one shape. */
export function emptyParsed(): Parsed {
  return {
    year: undefined,
    month: undefined,
    day: undefined,
    hour: undefined,
    minute: undefined,
    second: undefined,
    millisecond: undefined,
    ordinal: undefined,
    weekYear: undefined,
    weekNumber: undefined,
    weekday: undefined,
    inLocalWeeks: undefined,
    nanosecond: undefined,
    offsetSeconds: undefined,
    zoneName: undefined,
    extras: undefined,
  };
}
