/** The meanings that any dialect may name, which the manual lists. */

import { writeOffset } from "../../../engine/format/iso";
import * as presets from "../../../engine/format/presets";
import { localized, mailDate } from "./localized";
import type { TokenMeanings } from "./meaning";
import { meridiem, monthName, shortestWeekday, weekdayName } from "./names";
import { FIELDS, numeric, numerics } from "./numbers";
import { offset, offsetAs, orZ } from "./offsets";
import { ordinalNumber, ordinalSuffix } from "./ordinals";
import { fraction, timestamp } from "./seconds";

export function commonMeanings(): TokenMeanings {
  const meanings: TokenMeanings = {
    ...numerics(FIELDS),
    paddedHourFrom1: numeric(FIELDS.hourFrom1, "2"),
    epochSeconds: timestamp("X"),
    epochMillis: timestamp("x"),

    ordinalDay: ordinalNumber(FIELDS.day, 31),
    ordinalDayOfYear: ordinalNumber(FIELDS.dayOfYear, 366),
    ordinalMonth: ordinalNumber(FIELDS.month, 12),
    ordinalQuarter: ordinalNumber(FIELDS.quarter, 4),
    ordinalWeek: ordinalNumber(FIELDS.week, 53),
    ordinalLocalWeek: ordinalNumber(FIELDS.localWeek, 53),
    daySuffix: ordinalSuffix(FIELDS.day),

    shortMonth: monthName("short"),
    longMonth: monthName("long"),
    shortWeekday: weekdayName("EEE"),
    longWeekday: weekdayName("EEEE"),
    twoLetterWeekday: shortestWeekday(),
    lowerMeridiem: meridiem((name) => name.toLowerCase()),
    meridiemInitial: meridiem((name) => name[0]),

    offset: offset((time) => offsetAs(time, "short")),
    compactOffset: offset((time) => offsetAs(time, "techie")),
    offsetHours: offset((time) => offsetAs(time, "narrow").split(":")[0]),
    paddedOffsetHours: offset((time) => offsetAs(time, "short").split(":")[0]),
    offsetOrZ: offset(orZ((time) => offsetAs(time, "short"))),
    isoOffset: offset(writeOffset),
    mailDate,

    paddedDate: localized("d", { year: "numeric", month: "2-digit", day: "2-digit" }),
    shortDate: localized("d", presets.DATE_SHORT),
    mediumDate: localized("d", presets.DATE_MED),
    mediumDateWithWeekday: localized("d", presets.DATE_MED_WITH_WEEKDAY),
    longDate: localized("d", presets.DATE_FULL),
    longDateWithWeekday: localized("d", presets.DATE_HUGE),
    time: localized("h", presets.TIME_SIMPLE),
    timeWithSeconds: localized("h", presets.TIME_WITH_SECONDS),
  };
  for (let width = 1; width <= 9; width++) {
    meanings[`fraction${width}`] = fraction(width, width);
    meanings[`looseFraction${width}`] = fraction(width, 1);
    meanings[`trimmedFraction${width}`] = fraction(width, 0);
    meanings[`optionalFraction${width}`] = fraction(width, 0, ".");
  }
  return meanings;
}
