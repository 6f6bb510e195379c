/** The rows of the race. Those marked `core` count toward the geometric means. */
export const OPERATIONS = {
  zonedHour: { title: "instant to zoned hour", core: true },
  wallToInstant: { title: "wall time to instant", core: true },
  plusDays: { title: "plus 45 days", core: true },
  startOfMonth: { title: "start of month", core: true },
  parseISO: { title: "parse ISO", core: true },
  isoToISO: { title: "ISO to ISO in a zone", core: true },
  parseHTTP: { title: "parse HTTP", core: true },
  parseMail: { title: "parse RFC 2822", core: true },
  fromFormat: { title: "fromFormat", core: true },
  toFormat: { title: "toFormat", core: true },
  diff: { title: "diff in months, days, hours", core: true },
  localized: { title: "toLocaleString with a preset" },
  localizedZone: { title: "a preset with the zone's name" },
  offsetName: { title: "offsetNameShort" },
  zoneToken: { title: "zone-name token" },
};
