import { DateTime, Interval } from "zonewise";
import { toLocaleString } from "zonewise/functions";

const HOUR_MS = 3_600_000;
const options = { year: "numeric", month: "long", day: "numeric" } as const;
const calendars = ["islamic", "islamic-rgsa", "islamic-umalqura", "chinese", "dangi", "persian"];

test.each(calendars)("around a new moon, %s dates are those of Intl in the zone", (calendar) => {
  for (const zone of ["Pacific/Wallis", "Asia/Colombo", "Pacific/Honolulu"]) {
    const intl = new Intl.DateTimeFormat("en", { ...options, calendar, timeZone: zone });
    const config = { zone, locale: "en", outputCalendar: calendar };
    for (let hour = 0; hour < 96; hour += 2) {
      const ms = Date.UTC(2024, 3, 7) + hour * HOUR_MS;
      const time = DateTime.fromMillis(ms, config);
      const parts = intl.formatToParts(ms);
      expect(time.toLocaleString(options)).toBe(intl.format(ms));
      expect(toLocaleString(ms, options, config)).toBe(intl.format(ms));
      expect(time.toLocaleParts(options)).toEqual(parts);
      expect(Interval.after(time, 48 * HOUR_MS).toLocaleString(options)).toBe(
        intl.formatRange(ms, ms + 48 * HOUR_MS),
      );
    }
  }
});
