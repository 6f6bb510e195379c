/** The operations as Luxon's users write them, for Luxon or for Zonewise. */
export function luxonStyle({ DateTime }) {
  return {
    zonedHour: ({ ms, zone }) => DateTime.fromMillis(ms, { zone }).hour,
    wallToInstant: ({ wall, zone }) => DateTime.fromObject(wall, { zone }).toMillis(),
    plusDays: ({ ms, zone }) => DateTime.fromMillis(ms, { zone }).plus({ days: 45 }).toMillis(),
    startOfMonth: ({ ms, zone }) => DateTime.fromMillis(ms, { zone }).startOf("month").toMillis(),
    parseISO: ({ iso }) => DateTime.fromISO(iso, { zone: "utc" }).toMillis(),
    isoToISO: ({ iso, zone }) => DateTime.fromISO(iso, { zone }).toISO(),
    parseHTTP: ({ http }) => DateTime.fromHTTP(http, { zone: "utc" }).toMillis(),
    parseMail: ({ mail }) => DateTime.fromRFC2822(mail, { zone: "utc" }).toMillis(),
    fromFormat: ({ typed, zone }) =>
      DateTime.fromFormat(typed, "yyyy-MM-dd HH:mm:ss", { zone }).toMillis(),
    toFormat: ({ ms, zone }) => DateTime.fromMillis(ms, { zone }).toFormat("yyyy-MM-dd HH:mm:ss"),
    diff({ ms, laterMs, zone }) {
      const [from, to] = [
        DateTime.fromMillis(ms, { zone }),
        DateTime.fromMillis(laterMs, { zone }),
      ];
      const { months, days, hours } = to.diff(from, ["months", "days", "hours"]);
      return months * 1e4 + days * 100 + Math.floor(hours);
    },
    localized: ({ ms, zone }) =>
      DateTime.fromMillis(ms, { zone, locale: "en-US" }).toLocaleString(DateTime.DATETIME_MED),
    localizedZone: ({ ms, zone }) =>
      DateTime.fromMillis(ms, { zone, locale: "en-US" }).toLocaleString(DateTime.DATETIME_FULL),
    offsetName: ({ ms, zone }) =>
      DateTime.fromMillis(ms, { zone, locale: "en-US" }).offsetNameShort,
    zoneToken: ({ ms, zone }) => DateTime.fromMillis(ms, { zone }).toFormat("HH:mm ZZZZ"),
  };
}
