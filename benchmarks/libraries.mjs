// Each operation as each library's users write it. A library is left out of a row that it cannot do.

function luxonStyle({ DateTime }) {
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
    offsetName: ({ ms, zone }) =>
      DateTime.fromMillis(ms, { zone, locale: "en-US" }).offsetNameShort,
    zoneToken: ({ ms, zone }) => DateTime.fromMillis(ms, { zone }).toFormat("HH:mm ZZZZ"),
  };
}

function temporalStyle(Temporal) {
  const at = (ms, zone) => Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(zone);
  return {
    zonedHour: ({ ms, zone }) => at(ms, zone).hour,
    wallToInstant: ({ wall: { year, month, day, hour, minute }, zone }) =>
      new Temporal.PlainDateTime(year, month, day, hour, minute).toZonedDateTime(zone)
        .epochMilliseconds,
    plusDays: ({ ms, zone }) => at(ms, zone).add({ days: 45 }).epochMilliseconds,
    startOfMonth: ({ ms, zone }) => at(ms, zone).with({ day: 1 }).startOfDay().epochMilliseconds,
    parseISO: ({ iso }) => Temporal.Instant.from(iso).epochMilliseconds,
    isoToISO: ({ iso, zone }) =>
      Temporal.Instant.from(iso).toString({ timeZone: zone, fractionalSecondDigits: 3 }),
    diff({ ms, laterMs, zone }) {
      const { months, days, hours } = at(ms, zone).until(at(laterMs, zone), {
        largestUnit: "month",
      });
      return months * 1e4 + days * 100 + hours;
    },
  };
}

const ISO = "YYYY-MM-DDTHH:mm:ss.SSSZ";
const TYPED = "YYYY-MM-DD HH:mm:ss";

export const LIBRARIES = {
  Zonewise: async () => luxonStyle(await import("../dist/index.mjs")),
  Luxon: async () => luxonStyle(await import("luxon")),
  "temporal-polyfill": async () => temporalStyle((await import("temporal-polyfill")).Temporal),
  "native Temporal": async () => temporalStyle(globalThis.Temporal),

  async Moment() {
    const { default: moment } = await import("moment-timezone");
    return {
      zonedHour: ({ ms, zone }) => moment.tz(ms, zone).hour(),
      wallToInstant: ({ wall: { year, month, day, hour, minute }, zone }) =>
        +moment.tz([year, month - 1, day, hour, minute], zone),
      plusDays: ({ ms, zone }) => +moment.tz(ms, zone).add(45, "days"),
      startOfMonth: ({ ms, zone }) => +moment.tz(ms, zone).startOf("month"),
      parseISO: ({ iso }) => +moment.utc(iso),
      isoToISO: ({ iso, zone }) => moment.tz(iso, zone).format(ISO),
      parseHTTP: ({ http }) => +moment.utc(http, moment.RFC_2822),
      parseMail: ({ mail }) => +moment.utc(mail, moment.RFC_2822),
      fromFormat: ({ typed, zone }) => +moment.tz(typed, TYPED, zone),
      toFormat: ({ ms, zone }) => moment.tz(ms, zone).format(TYPED),
    };
  },

  async "Day.js"() {
    const { default: dayjs } = await import("dayjs");
    for (const plugin of ["utc", "timezone", "customParseFormat"])
      dayjs.extend((await import(`dayjs/plugin/${plugin}.js`)).default);
    return {
      zonedHour: ({ ms, zone }) => dayjs(ms).tz(zone).hour(),
      wallToInstant: ({ wall: { year, month, day, hour, minute }, zone }) =>
        +dayjs.tz(`${year}-${month}-${day} ${hour}:${minute}`, zone),
      startOfMonth: ({ ms, zone }) => +dayjs(ms).tz(zone).startOf("month"),
      parseISO: ({ iso }) => +dayjs(iso),
      isoToISO: ({ iso, zone }) => dayjs(iso).tz(zone).format(ISO),
      fromFormat: ({ typed, zone }) => +dayjs.tz(typed, TYPED, zone),
      toFormat: ({ ms, zone }) => dayjs(ms).tz(zone).format(TYPED),
    };
  },

  async "date-fns"() {
    const { addDays, format, parse, parseISO, startOfMonth } = await import("date-fns");
    const { TZDate, tz } = await import("@date-fns/tz");
    return {
      zonedHour: ({ ms, zone }) => new TZDate(ms, zone).getHours(),
      wallToInstant: ({ wall: { year, month, day, hour, minute }, zone }) =>
        +new TZDate(year, month - 1, day, hour, minute, zone),
      plusDays: ({ ms, zone }) => +addDays(new TZDate(ms, zone), 45),
      startOfMonth: ({ ms, zone }) => +startOfMonth(new TZDate(ms, zone)),
      parseISO: ({ iso }) => +parseISO(iso),
      isoToISO: ({ iso, zone }) => new TZDate(iso, zone).toISOString(),
      fromFormat: ({ typed, zone }) => +parse(typed, "yyyy-MM-dd HH:mm:ss", 0, { in: tz(zone) }),
      toFormat: ({ ms, zone }) => format(new TZDate(ms, zone), "yyyy-MM-dd HH:mm:ss"),
    };
  },

  async "js-joda"() {
    const { DateTimeFormatter, Instant, LocalDateTime, ZonedDateTime, ZoneId } =
      await import("@js-joda/core");
    await import("@js-joda/timezone");
    const [iso8601, plain] = ["yyyy-MM-dd'T'HH:mm:ss.SSSxxx", "yyyy-MM-dd HH:mm:ss"].map(
      (pattern) => DateTimeFormatter.ofPattern(pattern),
    );
    const at = (ms, zone) => Instant.ofEpochMilli(ms).atZone(ZoneId.of(zone));
    const msOf = (time) => time.toInstant().toEpochMilli();
    return {
      zonedHour: ({ ms, zone }) => at(ms, zone).hour(),
      wallToInstant: ({ wall: { year, month, day, hour, minute }, zone }) =>
        msOf(ZonedDateTime.of(year, month, day, hour, minute, 0, 0, ZoneId.of(zone))),
      plusDays: ({ ms, zone }) => msOf(at(ms, zone).plusDays(45)),
      startOfMonth: ({ ms, zone }) =>
        msOf(at(ms, zone).toLocalDate().withDayOfMonth(1).atStartOfDay(ZoneId.of(zone))),
      parseISO: ({ iso }) => Instant.parse(iso).toEpochMilli(),
      isoToISO: ({ iso, zone }) => Instant.parse(iso).atZone(ZoneId.of(zone)).format(iso8601),
      fromFormat: ({ typed, zone }) =>
        msOf(LocalDateTime.parse(typed, plain).atZone(ZoneId.of(zone))),
      toFormat: ({ ms, zone }) => at(ms, zone).format(plain),
    };
  },

  async "cached Intl"() {
    const options = {
      year: "numeric",
      month: "short",
      day: "numeric",
      hour: "numeric",
      minute: "numeric",
    };
    const formatters = {};
    return {
      localized: ({ ms, zone }) =>
        (formatters[zone] ??= new Intl.DateTimeFormat("en-US", {
          ...options,
          timeZone: zone,
        })).format(ms),
    };
  },
};
