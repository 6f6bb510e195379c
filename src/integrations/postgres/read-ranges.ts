// Reads `tstzrange` and `daterange`.

import { DateRange, Interval, type DateRangeMaybeValid, type IntervalMaybeValid } from "zonewise";
import { cannotHold, cannotRead } from "./faults";
import { readDate, readTimestamp } from "./read-dates";

/** A bound is in quotes if it has a space, and is left out if that side has no limit. */
const RANGE = /^([[(])("?)([^",]*)\2,("?)([^",]*)\4([\])])$/;

const RANGE_FORM = "two bounds in brackets, such as [lower,upper)";

export function readTimestampRange(text: string): IntervalMaybeValid {
  if (text === "empty") return cannotHold(Interval, text, "an Interval needs a start and an end");
  const match = RANGE.exec(text);
  if (!match) return cannotRead(Interval, text, "tstzrange", RANGE_FORM);
  const [, opening, , lower, , upper, closing] = match;
  if (!lower || !upper) return cannotHold(Interval, text, "an Interval has no unbounded side");
  if (opening + closing !== "[)") {
    return cannotHold(Interval, text, "an Interval includes its start and excludes its end");
  }
  const [start, end] = [readTimestamp(lower), readTimestamp(upper)];
  const fault = start.invalid ?? end.invalid;
  return fault
    ? Interval.invalid(fault.reason, fault.explanation ?? undefined)
    : Interval.fromDateTimes(start, end);
}

export function readDateRange(text: string): DateRangeMaybeValid {
  if (text === "empty") return cannotHold(DateRange, text, "a DateRange has at least one day");
  const match = RANGE.exec(text);
  if (!match) return cannotRead(DateRange, text, "daterange", RANGE_FORM);
  const [, opening, , lower, , upper, closing] = match;
  const first = lower ? readDate(lower).plus({ days: opening === "(" ? 1 : 0 }) : null;
  const last = upper ? readDate(upper, closing === ")") : null;
  const fault = first?.invalid ?? last?.invalid;
  return fault
    ? DateRange.invalid(fault.reason, fault.explanation ?? undefined)
    : DateRange.fromDates(first, last);
}
