/** Mail, HTTP and SQL text. It is Gregorian, English and in ASCII digits under every setting. */

import { MONTH_ABBREVIATIONS, WEEKDAY_ABBREVIATIONS } from "../calendar/english";
import { dayOf, monthOf, yearOf } from "../calendar/gregorian";
import { weekdayOf } from "../calendar/week";
import { pad, TWO_DIGITS } from "../core/numbers";
import { MINUTE_MS } from "../core/units";
import { UTC } from "../zone/fixed-offset-zone";
import { isNameless } from "../zone/nameless";
import { formatOffset } from "../zone/offset-text";
import { dateOf, hourOf, minuteOf, secondOf, zonedTime, type ZonedTime } from "../zone/zoned-time";
import { withWholeMinuteOffset, writeClock, writeISODate, writeOffset } from "./iso";

/** Options for `toSQL` and `toSQLTime`. */
export interface ToSQLOptions {
  /** Writes the offset. The default is `true`. */
  includeOffset?: boolean | undefined;
  /** Writes the zone's name in place of the offset. */
  includeZone?: boolean | undefined;
  /** Puts a space before the offset or zone. The default is `true`. */
  includeOffsetSpace?: boolean | undefined;
}

function writeMailDate(time: ZonedTime, zone: string): string {
  const date = dateOf(time);
  const weekday = WEEKDAY_ABBREVIATIONS[weekdayOf(time.epochDay) - 1];
  const month = MONTH_ABBREVIATIONS[monthOf(date) - 1];
  const clock = `${TWO_DIGITS[hourOf(time)]}:${TWO_DIGITS[minuteOf(time)]}:${TWO_DIGITS[secondOf(time)]}`;
  return `${weekday}, ${TWO_DIGITS[dayOf(date)]} ${month} ${pad(yearOf(date), 4)} ${clock} ${zone}`;
}

export function writeRFC2822(exact: ZonedTime): string {
  const time = withWholeMinuteOffset(exact);
  return writeMailDate(time, formatOffset(time.offsetMs / MINUTE_MS, "techie"));
}

export function writeHTTP(time: ZonedTime): string {
  return writeMailDate(zonedTime(time.epochMs, UTC), "GMT");
}

/** SQL text with or without the date. */
export function writeSQL(exact: ZonedTime, options: ToSQLOptions, withDate: boolean): string {
  const { includeOffset = true, includeZone, includeOffsetSpace = true } = options;
  if (includeZone && isNameless(exact.wallZone)) {
    return writeSQL(exact, { includeOffsetSpace }, withDate);
  }
  const time = includeOffset && !includeZone ? withWholeMinuteOffset(exact) : exact;
  const text = (withDate ? writeISODate(dateOf(time)) + " " : "") + writeClock(time, {});
  if (!includeZone && !includeOffset) return text;
  const zone = includeZone ? time.wallZone.name : writeOffset(time);
  return text + (includeOffsetSpace ? " " : "") + zone;
}
