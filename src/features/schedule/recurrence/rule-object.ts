/** A rule as a plain object, read and written. */

import { quote } from "../../../engine/core/errors";
import { writeISO, writeISODate } from "../../../engine/format/iso";
import { UTC } from "../../../engine/zone/fixed-offset-zone";
import { dateOf, zonedTime } from "../../../engine/zone/zoned-time";
import { readValue } from "../arguments";
import {
  checkRule,
  fail,
  PARTS,
  type Moment,
  type Part,
  type RecurrenceRule,
  type Rule,
} from "./rule";
import { momentOfValue, untilOf, type Origin } from "./series";

export function readRuleObject(object: RecurrenceRule, origin: Origin): Rule {
  if (typeof object !== "object" || !object) fail(`a rule must be an object, not ${quote(object)}`);
  for (const key of Object.keys(object)) {
    if (!PARTS.includes(key as Part)) fail(`${quote(key)} is not one of ${PARTS.join(", ")}`);
  }
  if (/[a-z]/i.test(String(object.byDay ?? ""))) {
    fail(`byDay is days of the month, not ${quote(object.byDay)}; for BYDAY, use byWeekday`);
  }
  const until = object.until == null ? undefined : readUntil(object.until, origin);
  return checkRule({ ...object, until }, origin.isDate, (part) => part);
}

function readUntil(until: unknown, origin: Origin): Moment {
  const value = readValue(until, origin.zone);
  if (value.invalid) fail(`until is invalid: ${value.invalid.toMessage()}`);
  return untilOf(momentOfValue(value, origin));
}

export function writeRuleObject({ until, ...parts }: Rule): RecurrenceRule {
  // A copy, so that changing it cannot change the recurrence.
  const object = JSON.parse(JSON.stringify(parts)) as RecurrenceRule;
  if (until) {
    const time = zonedTime(until.epochMs, UTC);
    object.until = until.isDate ? writeISODate(dateOf(time)) : writeISO(time, {}, true);
  }
  return object;
}
