// Each operation as each library's users write it. A library is left out of a row that it cannot do.

import { luxonStyle } from "./luxon-style.mjs";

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

/** Keeps what a library makes for each zone, as a program that cares for speed would. */
function cached(create) {
  const byZone = new Map();
  return (zone) => byZone.get(zone) ?? byZone.set(zone, create(zone)).get(zone);
}

const MEDIUM = {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
};
const ISO = "YYYY-MM-DDTHH:mm:ss.SSSZ";
const TYPED = "YYYY-MM-DD HH:mm:ss";

export const LIBRARIES = {
  Zonewise: async () => luxonStyle(await import("../dist/index.mjs")),
  async "Zonewise with bundled rules"() {
    (await import("../dist/tzdb.mjs")).useBundledZoneRules();
    return LIBRARIES.Zonewise();
  },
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
    const { DateTimeFormatter, Instant, LocalDateTime, ZoneId } = await import("@js-joda/core");
    await import("@js-joda/timezone");
    const [iso8601, plain] = ["yyyy-MM-dd'T'HH:mm:ss.SSSxxx", "yyyy-MM-dd HH:mm:ss"].map(
      (pattern) => DateTimeFormatter.ofPattern(pattern),
    );
    const zoneNamed = cached(ZoneId.of);
    const at = (ms, zone) => Instant.ofEpochMilli(ms).atZone(zoneNamed(zone));
    const msOf = (time) => time.toInstant().toEpochMilli();
    return {
      zonedHour: ({ ms, zone }) => at(ms, zone).hour(),
      wallToInstant: ({ wall: { year, month, day, hour, minute }, zone }) =>
        msOf(LocalDateTime.of(year, month, day, hour, minute).atZone(zoneNamed(zone))),
      plusDays: ({ ms, zone }) => msOf(at(ms, zone).plusDays(45)),
      startOfMonth: ({ ms, zone }) =>
        msOf(at(ms, zone).toLocalDate().withDayOfMonth(1).atStartOfDay(zoneNamed(zone))),
      parseISO: ({ iso }) => Instant.parse(iso).toEpochMilli(),
      isoToISO: ({ iso, zone }) => Instant.parse(iso).atZone(zoneNamed(zone)).format(iso8601),
      fromFormat: ({ typed, zone }) =>
        msOf(LocalDateTime.parse(typed, plain).atZone(zoneNamed(zone))),
      toFormat: ({ ms, zone }) => at(ms, zone).format(plain),
    };
  },

  async "timezone-support"() {
    const { findTimeZone, getUnixTime, getZonedTime } = await import("timezone-support");
    const zoneNamed = cached(findTimeZone);
    return {
      zonedHour: ({ ms, zone }) => getZonedTime(ms, zoneNamed(zone)).hours,
      wallToInstant: ({ wall: { year, month, day, hour, minute }, zone }) =>
        getUnixTime({ year, month, day, hours: hour, minutes: minute }, zoneNamed(zone)),
    };
  },

  async "@internationalized/date"() {
    const { CalendarDateTime, fromAbsolute, parseAbsolute, startOfMonth, toCalendarDate } =
      await import("@internationalized/date");
    return {
      zonedHour: ({ ms, zone }) => fromAbsolute(ms, zone).hour,
      wallToInstant: ({ wall: { year, month, day, hour, minute }, zone }) =>
        +new CalendarDateTime(year, month, day, hour, minute).toDate(zone),
      plusDays: ({ ms, zone }) => +fromAbsolute(ms, zone).add({ days: 45 }).toDate(),
      startOfMonth: ({ ms, zone }) =>
        +startOfMonth(toCalendarDate(fromAbsolute(ms, zone))).toDate(zone),
      parseISO: ({ iso }) => +parseAbsolute(iso, "UTC").toDate(),
    };
  },

  async "cached Intl"() {
    const [medium, full] = [MEDIUM, { ...MEDIUM, month: "long", timeZoneName: "short" }].map(
      (options) => cached((timeZone) => new Intl.DateTimeFormat("en-US", { ...options, timeZone })),
    );
    return {
      localized: ({ ms, zone }) => medium(zone).format(ms),
      localizedZone: ({ ms, zone }) => full(zone).format(ms),
    };
  },

  async "Zonewise functions"() {
    const fn = await import("../dist/functions.mjs");
    return {
      zonedHour: ({ ms, zone }) => fn.toObject(ms, { zone }).hour,
      wallToInstant: ({ wall, zone }) => +fn.fromObject(wall, { zone }),
      plusDays: ({ ms, zone }) => +fn.plus(ms, { days: 45 }, { zone }),
      parseISO: ({ iso }) => +fn.fromISO(iso, { zone: "utc" }),
      isoToISO: ({ iso, zone }) => fn.toISO(fn.fromISO(iso, { zone }), { zone }),
      localized: ({ ms, zone }) =>
        fn.toLocaleString(ms, fn.DATETIME_MED, { zone, locale: "en-US" }),
    };
  },

  async "temporal-polyfill/fns"() {
    const Instant = await import("temporal-polyfill/fns/Instant");
    const Plain = await import("temporal-polyfill/fns/PlainDateTime");
    const Zoned = await import("temporal-polyfill/fns/ZonedDateTime");
    const at = (ms, zone) => Instant.toZonedDateTimeISO(Instant.fromEpochMilliseconds(ms), zone);
    const medium = cached((timeZone) => Instant.createFormat("en-US", { ...MEDIUM, timeZone }));
    return {
      zonedHour: ({ ms, zone }) => at(ms, zone).hour,
      wallToInstant: ({ wall: { year, month, day, hour, minute }, zone }) =>
        Plain.toZonedDateTime(Plain.create(year, month, day, hour, minute), zone).epochMilliseconds,
      plusDays: ({ ms, zone }) => Zoned.addDays(at(ms, zone), 45).epochMilliseconds,
      parseISO: ({ iso }) => Instant.fromString(iso).epochMilliseconds,
      isoToISO: ({ iso, zone }) =>
        Instant.toString(Instant.fromString(iso), { timeZone: zone, fractionalSecondDigits: 3 }),
      localized: ({ ms, zone }) => medium(zone).format(Instant.fromEpochMilliseconds(ms)),
    };
  },
};
