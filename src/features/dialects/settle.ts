/**
 * Other libraries let a format name its day in several ways at once. This picks one, and checks the
 * rest.
 */

import type { Invalid } from "../../engine/core/invalid";
import { floorMod } from "../../engine/core/numbers";
import type { Locale } from "../../engine/locale/locale";
import { weekSettingsOf } from "../../engine/locale/week-rules";
import type { Captures } from "../../engine/parse/readers";
import type { ZonedTime } from "../../engine/zone/zoned-time";
import { mismatch, type Field, type Found, type ReadContext } from "./meanings/meaning";
import { FIELDS } from "./meanings/numbers";

/** Combines the century, the two-digit year, the era and the year of the era into one year. */
export function settleYear(found: Found, { expandYear }: ReadContext): Invalid | undefined {
  const { "year of century": short, "century number": century } = found;
  let year = found["year of era"] ?? found.year;
  if (century !== undefined) year ??= century * 100 + (short ?? 0);
  if (short !== undefined) year ??= expandYear(short);
  if (year === undefined) return;
  if (short !== undefined && short !== floorMod(year, 100)) return mismatch("year", short, year);
  if (century !== undefined && century !== Math.floor(year / 100))
    return mismatch("century", century, Math.floor(year / 100));
  // A year below 1 has its era in its sign already.
  found.year = found.era === 0 && year > 0 ? 1 - year : year;
  found.era = undefined;
}

/** The wanted kind of year. If the text lacks it, another kind stands in, as in `YYYY-[W]WW`. */
function takeYear(found: Found, wanted: "year" | "weekYear" | "localWeekYear"): number | undefined {
  const name = ([wanted, "weekYear", "localWeekYear", "year"] as const).find(
    (each) => found[each] !== undefined,
  );
  const year = name && found[name];
  // A week that starts in December has another year than its first day.
  if (name && !(wanted === "year" && found.day)) found[name] = undefined;
  return year;
}

/** The fields that name the time: by day of the year, else by month and day, else by week. */
export function chooseFields(found: Found, locale: Locale): Captures {
  const { year, month, day, ordinal, quarter, weekday, weekYear, localWeekYear } = found;
  const { hour, minute, second, millisecond, nanosecond, offsetSeconds, zoneName } = found;
  const time = { hour, minute, second, millisecond, nanosecond, offsetSeconds, zoneName };
  if (ordinal !== undefined) return { ...time, year: takeYear(found, "year"), ordinal, weekday };

  const weekNumber = found.weekNumber ?? found.localWeekNumber;
  const hasOnlyWeekYear =
    (weekYear ?? localWeekYear) !== undefined && (year ?? month ?? quarter) === undefined;
  if (day !== undefined || (weekNumber === undefined && !hasOnlyWeekYear)) {
    const firstMonth = quarter === undefined ? undefined : quarter * 3 - 2;
    return { ...time, year: takeYear(found, "year"), month: month ?? firstMonth, day, weekday };
  }
  const inLocalWeeks = (weekNumber === undefined ? weekYear : found.weekNumber) === undefined;
  const firstDay = inLocalWeeks ? weekSettingsOf(locale).firstDay : 1;
  return {
    ...time,
    inLocalWeeks,
    weekYear: takeYear(found, inLocalWeeks ? "localWeekYear" : "weekYear"),
    weekNumber,
    // Weekday tokens count from Monday, even beside a local week.
    weekday: weekday && weekday < 8 ? floorMod(weekday - firstDay, 7) + 1 : weekday,
  };
}

/**
 * Finds a field in the text that disagrees with the date. For a whole week, either end may agree.
 */
export function findMismatch(
  found: Found,
  chosen: Captures,
  time: ZonedTime,
  others: readonly Field[],
  locale: Locale,
): Invalid | undefined {
  const isWholeWeek = chosen.weekNumber !== undefined && chosen.weekday === undefined;
  const end = isWholeWeek ? { ...time, epochDay: time.epochDay + 6 } : time;
  const { year, quarter, month, day, weekYear, week, localWeekYear, localWeek } = FIELDS;
  const fields = [year, quarter, month, day, weekYear, week, localWeekYear, localWeek, ...others];
  for (const { name, get } of fields) {
    const stated = found[name];
    // What named the day is not checked, since a zone may skip that day.
    if (stated === undefined || stated === (chosen as Found)[name]) continue;
    if (stated !== get(time, locale) && stated !== get(end, locale))
      return mismatch(name, stated, get(time, locale));
  }
}
