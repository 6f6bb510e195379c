import { MONTH_NAMES, WEEKDAY_NAMES } from "../calendar/english";
import type { Scanner } from "./scanner";

/** Finds a name of three letters, and gives its place in the list from 1. */
function readName(scanner: Scanner, names: string[], expected: string, anyCase?: boolean): number {
  // In ASCII, one bit tells a small letter from its capital.
  const ignored = anyCase ? 32 : 0;
  const [first, second, third] = [scanner.peek(), scanner.peek(1), scanner.peek(2)];
  const number =
    names.findIndex(
      (name) =>
        (name.charCodeAt(2) | ignored) === (third | ignored) &&
        (name.charCodeAt(1) | ignored) === (second | ignored) &&
        (name.charCodeAt(0) | ignored) === (first | ignored),
    ) + 1;
  if (number) scanner.position += 3;
  else scanner.fail(expected);
  return number;
}

/** Reads `Jan` to `Dec` as 1 to 12. */
export function readMonthName(scanner: Scanner, anyCase?: boolean): number {
  return readName(scanner, MONTH_NAMES, "a month such as Jan", anyCase);
}

/** Reads `Mon` to `Sun` as 1 to 7. */
export function readWeekdayName(scanner: Scanner, anyCase?: boolean): number {
  return readName(scanner, WEEKDAY_NAMES, "a weekday such as Mon", anyCase);
}
