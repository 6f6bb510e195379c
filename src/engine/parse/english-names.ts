import { MONTH_ABBREVIATIONS, WEEKDAY_ABBREVIATIONS } from "../calendar/english";
import { Scanner } from "./scanner";

const LOWER_CASE_BITS = 0x202020;

/** No two months, and no two weekdays, leave the same remainder by this, so no search is needed. */
const SLOTS = 31;

/** The next three characters as one number, so that finding a name cuts no string out of the text. */
function packNext(scanner: Scanner): number {
  const first = scanner.peek();
  const second = scanner.peek(1);
  const third = scanner.peek(2);
  return (first | second | third) < 128 ? (first << 16) | (second << 8) | third : 0;
}

type NameReader = (scanner: Scanner, anyCase?: boolean) => number;

function readerOfNames(names: string[], expected: string): NameReader {
  const keys = names.map((name) => packNext(new Scanner(name)));
  const numbers = new Uint8Array(SLOTS);
  keys.forEach((key, index) => (numbers[(key | LOWER_CASE_BITS) % SLOTS] = index + 1));
  return (scanner, anyCase) => {
    const next = packNext(scanner);
    const number = numbers[(next | LOWER_CASE_BITS) % SLOTS];
    const ignored = anyCase ? LOWER_CASE_BITS : 0;
    if (number && (next | ignored) === (keys[number - 1] | ignored)) scanner.position += 3;
    else scanner.fail(expected);
    return number;
  };
}

/** Reads `Jan` to `Dec` as 1 to 12. */
export const readMonthName = /* @__PURE__ */ readerOfNames(
  MONTH_ABBREVIATIONS,
  "a month such as Jan",
);

/** Reads `Mon` to `Sun` as 1 to 7. */
export const readWeekdayName = /* @__PURE__ */ readerOfNames(
  WEEKDAY_ABBREVIATIONS,
  "a weekday such as Mon",
);
