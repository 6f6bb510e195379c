/** Where a date is expected, ISO text and our own values are both taken. */

import { build } from "../../api/calendar-value";
import { adopt, DateTime } from "../../api/date-time/date-time";
import { classIn, type Scope } from "../../api/value";
import { refuse } from "../../engine/core/errors";
import { Invalid, namingText, unparsable } from "../../engine/core/invalid";
import { localeFrom, type LocaleRequest } from "../../engine/locale/locale";
import { readDate } from "../../engine/parse/iso";
import { resolveParsed } from "../../engine/parse/resolve";
import { scan } from "../../engine/parse/scanner";
import { UTC } from "../../engine/zone/fixed-offset-zone";
import { DateOnly } from "./date-only";
import { midnightOf } from "./midnight";

/** A date, its ISO text, or a `DateTime`, which stands for the date that it shows. */
export type DateOnlyInput = DateOnly | DateTime | string;

const KIND = "an ISO 8601 date";

/** The date, or why there is none. A value of any other type throws. */
export function readDateInput(
  value: unknown,
  scope: Scope,
  options: LocaleRequest = {},
): DateOnly<true> | Invalid {
  if (value instanceof DateOnly) return value.invalid ?? (value as DateOnly<true>);
  const Class = classIn(scope, DateOnly<true>);
  if (DateTime.isDateTime(value)) {
    const time = adopt(value);
    return time.invalid ?? build(Class, midnightOf(time), time.config, UTC);
  }
  if (typeof value !== "string") refuse("a DateOnly, a DateTime or an ISO 8601 date", value);

  const parsed = scan(value, KIND, readDate);
  if (parsed instanceof Invalid) return parsed;
  // "2024-05" could mean the month's first day or its last.
  if ((parsed.day ?? parsed.weekday ?? parsed.ordinal) === undefined) {
    return unparsable(value, KIND, "it names no day");
  }
  const time = resolveParsed(parsed, { zone: UTC }, scope);
  return time instanceof Invalid
    ? namingText(value, time)
    : new Class(time, localeFrom(options, scope), null);
}
