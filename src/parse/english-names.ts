import { MONTH_ABBREVIATIONS, WEEKDAY_ABBREVIATIONS } from "../calendar/english";
import type { Scanner } from "./scanner";

const LOWER_CASE_BITS = 0x202020;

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
  const lowerCase = exact.map((key) => key | LOWER_CASE_BITS);
  return (scanner, anyCase) => {
    const key = pack(scanner.peek(), scanner.peek(1), scanner.peek(2));
    const number = 1 + (anyCase ? lowerCase.indexOf(key | LOWER_CASE_BITS) : exact.indexOf(key));
    if (number) scanner.position += 3;
    else scanner.fail(expected);
    return number;
  };
}

/** Reads `Jan` to `Dec` as 1 to 12. */
export const readMonthName = nameReader(MONTH_ABBREVIATIONS, "a month such as Jan");

/** Reads `Mon` to `Sun` as 1 to 7. */
export const readWeekdayName = nameReader(WEEKDAY_ABBREVIATIONS, "a weekday such as Mon");
