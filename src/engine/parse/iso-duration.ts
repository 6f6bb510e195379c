import { Invalid } from "../core/invalid";
import {
  DAY,
  HOUR,
  MINUTE,
  MONTH,
  SECOND,
  WEEK,
  YEAR,
  type Amounts,
  type Unit,
} from "../core/units";
import { readClock } from "./iso";
import { DASH, scan, UPPER_T, type Scanner } from "./scanner";

const UPPER_A = 65;
const UPPER_P = 80;
const NUMBER = /-?\d+([.,]\d+)?/y;

/** Reads amounts whose designators come in the given order, and tells whether there was one. */
function readSection(
  scanner: Scanner,
  designators: string,
  units: Unit[],
  sign: number,
  amounts: Amounts,
): boolean {
  let next = 0;
  for (; scanner.isDigit(scanner.peek() === DASH ? 1 : 0); scanner.position++) {
    const start = scanner.position;
    let amount = scanner.isDigit() ? scanner.digits("a digit", 1, 15) : 0;
    let fraction: string | undefined;
    // A designator follows most numbers at once. Signs, fractions and very long ones are rare.
    if (scanner.peek() < UPPER_A) {
      scanner.position = start;
      const number = (scanner.match(NUMBER) as string).replace(",", ".");
      amount = +number;
      fraction = number.split(".")[1];
    }
    amount *= sign;
    const index = designators.indexOf(scanner.text[scanner.position], next);
    if (index < 0 || !Number.isFinite(amount)) {
      scanner.fail(index < 0 ? `one of ${designators}, in that order` : "a smaller amount");
      break;
    }
    next = index + 1;
    const isSplit = fraction && units[index] === SECOND;
    amounts[units[index].plural] = (isSplit ? Math.trunc(amount) : amount) + 0;
    if (isSplit) amounts.milliseconds = Math.sign(amount) * +(fraction + "00").slice(0, 3) + 0;
  }
  return next > 0;
}

/** Reads a duration such as `P1Y2M3DT4H5M6.7S`. The whole and each amount may be negative. */
export function parseISODuration(text: unknown): Amounts | Invalid {
  const amounts: Amounts = {};
  const result = scan(text, "an ISO 8601 duration", (scanner) => {
    const sign = scanner.sign() || 1;
    scanner.expect(UPPER_P);
    const hasDate = readSection(scanner, "YMWD", [YEAR, MONTH, WEEK, DAY], sign, amounts);
    const isComplete = scanner.accept(UPPER_T)
      ? readSection(scanner, "HMS", [HOUR, MINUTE, SECOND], sign, amounts)
      : hasDate;
    if (!isComplete) scanner.fail("an amount");
  });
  return result instanceof Invalid ? result : amounts;
}

/** Reads a time of day, such as `11:22:33.444`, as the time since midnight. */
export function parseISOTimeDuration(text: unknown): Amounts | Invalid {
  const clock = scan(text, "an ISO 8601 time", (scanner, parsed) => {
    scanner.accept(UPPER_T);
    readClock(scanner, parsed);
  });
  if (clock instanceof Invalid) return clock;
  const fraction = clock.nanosecond !== undefined && {
    milliseconds: Math.floor(clock.nanosecond / 1e6),
  };
  return { hours: clock.hour, minutes: clock.minute ?? 0, seconds: clock.second ?? 0, ...fraction };
}
