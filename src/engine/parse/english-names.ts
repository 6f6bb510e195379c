import { MONTH_ABBREVIATIONS, WEEKDAY_ABBREVIATIONS } from "../calendar/english";
import type { Scanner } from "./scanner";

const LOWER_CASE_BITS = 0x202020;

/** A perfect hash: divided by this, each month, and each weekday, leaves a different remainder. */
const SLOTS = 31;

/** Three characters as one number, so that finding a name cuts no string out of the text. */
function pack(first: number, second: number, third: number): number {
  return (first | second | third) < 128 ? (first << 16) | (second << 8) | third : 0;
}

interface NameTable {
  /** Each name, packed. */
  readonly keys: number[];
  /** The number of each name, from 1, in the slot of its lower-case key. */
  readonly numbers: Uint8Array;
}

function tableOf(names: readonly string[]): NameTable {
  const keys = names.map((name) =>
    pack(name.charCodeAt(0), name.charCodeAt(1), name.charCodeAt(2)),
  );
  const numbers = new Uint8Array(SLOTS);
  keys.forEach((key, index) => (numbers[(key | LOWER_CASE_BITS) % SLOTS] = index + 1));
  return { keys, numbers };
}

const MONTHS = /* @__PURE__ */ tableOf(MONTH_ABBREVIATIONS);
const WEEKDAYS = /* @__PURE__ */ tableOf(WEEKDAY_ABBREVIATIONS);

function readName(scanner: Scanner, table: NameTable, expected: string, anyCase?: boolean): number {
  const key = pack(scanner.peek(), scanner.peek(1), scanner.peek(2));
  const number = table.numbers[(key | LOWER_CASE_BITS) % SLOTS];
  const ignored = anyCase ? LOWER_CASE_BITS : 0;
  if (number && (key | ignored) === (table.keys[number - 1] | ignored)) scanner.position += 3;
  else scanner.fail(expected);
  return number;
}

/** Reads `Jan` to `Dec` as 1 to 12. */
export function readMonthName(scanner: Scanner, anyCase?: boolean): number {
  const start = scanner.position;
  const month = readName(scanner, MONTHS, "a month such as Jan", anyCase);
  if (scanner.isLetter()) scanner.fail("a three-letter month such as Jan", start);
  return month;
}

/** Reads `Mon` to `Sun` as 1 to 7. */
export function readWeekdayName(scanner: Scanner, anyCase?: boolean): number {
  return readName(scanner, WEEKDAYS, "a weekday such as Mon", anyCase);
}
