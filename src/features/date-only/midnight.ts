/** A date is held as its midnight in UTC, where all the code for times applies to it unchanged. */

import type { Scope } from "../../api/value";
import { readAmounts } from "../../engine/arithmetic/amounts";
import { readFields, TIME_FIELDS, type Fields } from "../../engine/calendar/fields";
import { memoize, memoizePair } from "../../engine/core/cache";
import { InvalidUnitError, refuse } from "../../engine/core/errors";
import { Invalid } from "../../engine/core/invalid";
import {
  DAY_MS,
  isCalendarUnit,
  unitNamed,
  type Amounts,
  type Unit,
} from "../../engine/core/units";
import { styleOf, type Style } from "../../engine/format/style";
import { templateOf } from "../../engine/format/template";
import { refuseTimeTokens, tokenizeIn } from "../../engine/format/tokenize";
import type { Locale } from "../../engine/locale/locale";
import { UTC } from "../../engine/zone/fixed-offset-zone";
import { checkedTime, wallMsOf, zonedTime, type ZonedTime } from "../../engine/zone/zoned-time";

/** The date that a time shows in its own zone. */
export function midnightOf(time: ZonedTime | Invalid): ZonedTime | Invalid {
  return time instanceof Invalid ? time : checkedTime(time.epochDay * DAY_MS, UTC);
}

/** Defaults under which fields are read in UTC, and missing ones come from the local date. */
export function wallDefaults(scope: Scope): Scope {
  return { ...scope, zone: UTC, now: () => wallMsOf(zonedTime(+scope.now(), scope.zone)) };
}

export function dateUnitNamed(name: unknown): Unit {
  const unit = unitNamed(name);
  if (!isCalendarUnit(unit)) throw new InvalidUnitError(`${unit.plural} for a date`);
  return unit;
}

export function readDateFields(object: object): Fields {
  const fields = readFields(object as Record<string, unknown>);
  for (const name of TIME_FIELDS) if (fields[name] !== undefined) dateUnitNamed(name);
  return fields;
}

/** Reads amounts that move a date to another date, and never to a time of day. */
export function readDateAmounts(object: unknown): Amounts {
  const amounts = readAmounts(object);
  for (const [name, amount] of Object.entries(amounts)) {
    if (amount) dateUnitNamed(name);
    if (!Number.isInteger(amount)) refuse(`whole ${name} for a date`, amount);
  }
  return amounts;
}

export const dateTemplateOf = memoizePair(256, (format: string, locale: Locale) => {
  refuseTimeTokens(tokenizeIn(locale, format), format);
  return templateOf(format, locale);
});

const TIME_OPTION = /^(time|hour|minute|second|fractionalSecond|dayPeriod)/;

const withoutTime = memoize(256, ({ entries }: Style): Intl.DateTimeFormatOptions =>
  Object.fromEntries(entries.filter(([name]) => !TIME_OPTION.test(name))),
);

/** The options that bear on a date. A `timeZone` above all must not shift it. */
export function dateOptionsIn(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatOptions {
  return withoutTime(styleOf(options));
}
