import { MONTH_ABBREVIATIONS, WEEKDAY_ABBREVIATIONS } from "../calendar/english";
import type { Scanner } from "./scanner";

const LOWER_CASE_BITS = 0x202020;

/** No two months, and no two weekdays, leave the same remainder by this, so no search is needed. */
const SLOTS = 31;

/** Three characters as one number, so that finding a name cuts no string out of the text. */
function pack(first: number, second: number, third: number): number {
  return (first | second | third) < 128 ? (first << 16) | (second << 8) | third : 0;
}

function nameReader(
  names: string[],
  expected: string,
): (scanner: Scanner, anyCase?: boolean) => number {
  const exact = names.map((name) =>
    pack(name.charCodeAt(0), name.charCodeAt(1), name.charCodeAt(2)),
  );
  const numbers = new Uint8Array(SLOTS);
  exact.forEach((key, index) => (numbers[(key | LOWER_CASE_BITS) % SLOTS] = index + 1));
  return (scanner, anyCase) => {
    const key = pack(scanner.peek(), scanner.peek(1), scanner.peek(2));
    const number = numbers[(key | LOWER_CASE_BITS) % SLOTS];
    const ignored = anyCase ? LOWER_CASE_BITS : 0;
    if (number && (key | ignored) === (exact[number - 1] | ignored)) scanner.position += 3;
    else scanner.fail(expected);
    return number;
  };
}

/** Reads `Jan` to `Dec` as 1 to 12. */
export const readMonthName = nameReader(MONTH_ABBREVIATIONS, "a month such as Jan");

/** Reads `Mon` to `Sun` as 1 to 7. */
export const readWeekdayName = nameReader(WEEKDAY_ABBREVIATIONS, "a weekday such as Mon");
