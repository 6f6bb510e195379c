import { DateOnly, DateTime, FixedOffsetZone, TimeOnly, toDateOnly, toDateTime } from "zonewise";

export type Value = DateOnly | DateTime | TimeOnly;

/** Values that can be compared with one another. Reading gives `undefined` for anything else. */
export interface Family<Member extends Value = Value> {
  noun: string;
  has(value: unknown): value is Member;
  read(input: unknown): Member | undefined;
  now(): Member;
  compare(a: Member, b: Member): number;
  /** Text from which `readLimit` gives a limit that judges every value alike. */
  writeLimit(limit: Member): string;
  readLimit(text: string): Member | undefined;
}

/** A whole calendar, week or ordinal date, and any time after it. */
const DATE_SHAPE = /^((?:\d{4}|[+-]\d{6})(?:-\d\d-\d\d|\d{4}|-?W\d\d-?\d|-\d{3}))(?:[T ](\d.*))?$/i;

/** Bare digits, such as `2020`, are seldom meant as a time. `24:00` would turn into `00:00`. */
const TIME_SHAPE = /^T?(?!24)\d\d:\d\d(:\d\d([.,]\d+)?)?$/;

const END_OF_DAY = /^T?24:00(:00([.,]0+)?)?$/;

const EXACT = { precision: "nanosecond" } as const;

function readDate(input: unknown): DateOnly | DateTime | undefined {
  if (DATES.has(input)) return input;
  if (input instanceof Date || DateTime.isDateTime(input)) return toDateTime(input) as DateTime;
  const [, date, time] = (typeof input === "string" && DATE_SHAPE.exec(input)) || [];
  if (time) return DateTime.fromISO(`${date}T${time.replace(/ (?=[+-])/, "")}`) as DateTime;
  return date ? (DateOnly.fromISO(date) as DateOnly) : undefined;
}

export const DATES: Family<DateOnly | DateTime> = {
  noun: "date",
  has: (value) => value instanceof DateOnly || value instanceof DateTime,
  read: readDate,
  now: () => DateTime.now(),
  compare: (a, b) =>
    a instanceof DateTime && b instanceof DateTime
      ? DateTime.compare(a, b)
      : DateOnly.compare(toDateOnly(a), toDateOnly(b)),
  // The zone decides a limit's date. One of the user's own making has no name to go by.
  writeLimit(limit) {
    if (limit instanceof DateOnly) return limit.toString();
    const zone = limit.zone.type === "iana" ? limit.zone : FixedOffsetZone.instance(limit.offset);
    return limit.setZone(zone).toISO({ extendedZone: true }) as string;
  },
  readLimit: (text) =>
    /T.*\]$/.test(text) && DATE_SHAPE.test(text)
      ? (DateTime.fromISO(text, { ...EXACT, setZone: true }) as DateTime)
      : readDate(text),
};

function readTime(input: unknown, options?: typeof EXACT): TimeOnly | undefined {
  if (input instanceof TimeOnly) return input;
  const isTime = typeof input === "string" && TIME_SHAPE.test(input);
  return isTime ? (TimeOnly.fromISO(input, options) as TimeOnly) : undefined;
}

export const TIMES: Family<TimeOnly> = {
  noun: "time",
  has: (value) => value instanceof TimeOnly,
  read: (input) => readTime(input),
  now: () => TimeOnly.now() as TimeOnly,
  compare: (a, b) => TimeOnly.compare(a, b),
  writeLimit: (limit) => limit.toString(),
  readLimit: (text) => readTime(text.replace(END_OF_DAY, "23:59:59.999999999"), EXACT),
};
