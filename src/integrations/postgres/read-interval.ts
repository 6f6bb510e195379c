// Reads an `interval` in each of the four values of `IntervalStyle`. No text has two meanings, so
// the session's setting need not be known.

import { Duration, type DurationMaybeValid, type DurationObjectUnits } from "zonewise";
import { cannotHold, cannotRead, isInfinity } from "./faults";

/** The signed text of the amounts from years to seconds. Only seconds have a fraction. */
type Amounts = (string | undefined)[];

const WHOLE_UNITS = ["years", "months", "days", "hours", "minutes"] as const;

/** `P1Y2M-3DT4H5M6.7S` */
const ISO_8601 =
  /^P(?!$)(?:(-?\d+)Y)?(?:(-?\d+)M)?(?:(-?\d+)D)?(?:T(?!$)(?:(-?\d+)H)?(?:(-?\d+)M)?(?:(-?\d+(?:\.\d+)?)S)?)?$/;

/** `1 year 2 mons -3 days +04:05:06.7`, with a space added at the end. */
const POSTGRES =
  /^(?:([+-]?\d+) years? )?(?:([+-]?\d+) mons? )?(?:([+-]?\d+) days? )?(?:([+-]?)(\d+:\d\d:\d\d(?:\.\d+)?) )?$/;

/** `@ 1 year 2 mons -3 days 4 hours 5 mins 6.7 secs ago`, where `ago` reverses every sign. */
const POSTGRES_VERBOSE =
  /^@(?= -?\d)(?: (-?\d+) years?)?(?: (-?\d+) mons?)?(?: (-?\d+) days?)?(?: (-?\d+) hours?)?(?: (-?\d+) mins?)?(?: (-?\d+(?:\.\d+)?) secs?)?( ago)?$/;

/** `-1-2` or `-3 4:05:06.7`, where the one sign is for all that follows. */
const SQL_STANDARD = /^(-?)(?:(\d+-\d+)|(\d+) (\d+:\d\d:\d\d(?:\.\d+)?))$/;

/** `+1-2 -3 +4:05:06.7`, which that style writes for what the standard cannot say. */
const SQL_STANDARD_MIXED = /^([+-])(\d+-\d+) ([+-]\d+) ([+-])(\d+:\d\d:\d\d(?:\.\d+)?)$/;

/** Gives a sign to each number of `1-2` or `4:05:06.7`. */
const spread = (sign: string, numbers: string): string[] =>
  numbers.split(/[-:]/).map((digits) => sign + digits);

const negate = (amount: string | undefined): string | undefined =>
  amount && (amount.startsWith("-") ? amount.slice(1) : `-${amount}`);

function amountsIn(text: string): Amounts | undefined {
  if (text === "0" || text === "@ 0") return [];
  let match: RegExpExecArray | null;
  if ((match = POSTGRES.exec(`${text} `))) {
    const [, years, months, days, sign = "", clock = "0:0:0"] = match;
    return [years, months, days, ...spread(sign, clock)];
  }
  if ((match = ISO_8601.exec(text))) return match.slice(1);
  if ((match = POSTGRES_VERBOSE.exec(text))) {
    const amounts = match.slice(1, 7);
    return match[7] ? amounts.map(negate) : amounts;
  }
  if ((match = SQL_STANDARD.exec(text))) {
    const [, sign, yearsAndMonths = "0-0", days = "0", clock = "0:0:0"] = match;
    return [...spread(sign, yearsAndMonths), sign + days, ...spread(sign, clock)];
  }
  if ((match = SQL_STANDARD_MIXED.exec(text))) {
    const [, sign, yearsAndMonths, days, clockSign, clock] = match;
    return [...spread(sign, yearsAndMonths), days, ...spread(clockSign, clock)];
  }
  return undefined;
}

/** Only the units that are not zero, so that every style gives the same value. */
function toUnits(amounts: Amounts): DurationObjectUnits {
  const units: DurationObjectUnits = {};
  WHOLE_UNITS.forEach((unit, index) => {
    const amount = Number(amounts[index] ?? 0);
    if (amount) units[unit] = amount;
  });
  const [seconds, fraction = ""] = (amounts[WHOLE_UNITS.length] ?? "0").split(".");
  // Moving the point in the text, and not by multiplying, gives the nearest number.
  const milliseconds = Number(`0.${fraction}e3`);
  if (+seconds) units.seconds = +seconds;
  if (milliseconds) units.milliseconds = seconds.startsWith("-") ? -milliseconds : milliseconds;
  return Object.keys(units).length ? units : { seconds: 0 };
}

/** Well above the length of any interval that PostgreSQL writes. */
const MAX_LENGTH = 200;

export function readInterval(text: string): DurationMaybeValid {
  if (isInfinity(text)) return cannotHold(Duration, text, "a Duration is always finite");
  const amounts = text.length <= MAX_LENGTH ? amountsIn(text) : undefined;
  return amounts
    ? Duration.fromObject(toUnits(amounts))
    : cannotRead(Duration, text, "interval", "text such as 1 day 02:03:04");
}
