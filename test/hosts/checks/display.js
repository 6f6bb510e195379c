/** Display is the engine's own, and is read back. */
export default function display({ zonewise, check }) {
  const { DateTime, Duration, Info, Interval, toDateTime } = zonewise;
  const ms = Date.UTC(2024, 4, 6, 7, 8, 9);
  const presets = Object.getOwnPropertyNames(DateTime).filter((name) => /^(DATE|TIME)/.test(name));
  for (const locale of [
    "en-US",
    "en-GB",
    "de",
    "fr",
    "ru",
    "ja",
    "ko",
    "zh-CN",
    "ar-EG",
    "fa",
    "hi",
    "th",
  ]) {
    for (const [zone, at] of [
      ["America/New_York", ms],
      ["Europe/London", Date.UTC(2024, 0, 1)],
    ]) {
      const time = DateTime.fromMillis(at, { zone, locale });
      for (const name of presets) {
        check(
          `${name} in ${locale}`,
          () => time.toLocaleString(DateTime[name]),
          new Intl.DateTimeFormat(locale, { ...DateTime[name], timeZone: zone }).format(at),
        );
      }
      for (const format of [
        "F",
        "FF",
        "FFF",
        "FFFF",
        "EEEE d MMMM y G h:mm:ss a",
        "D HH:mm:ss ZZZZ",
      ]) {
        check(
          `${format} in ${locale}`,
          () => +DateTime.fromFormat(time.toFormat(format), format, { zone, locale }),
          at,
        );
      }
      const typed = time.toLocaleString(DateTime.DATETIME_MED_WITH_SECONDS);
      check(typed, () => +toDateTime(typed, { zone, locale }), at);
    }
  }
  const english = { zone: "America/New_York", locale: "en-US" };
  check(
    "midnight",
    () => DateTime.local(2024, english).toLocaleString(DateTime.TIME_24_SIMPLE),
    "00:00",
  );
  check(
    "offset name",
    () => DateTime.local(2024, english).toFormat("ZZZZ, ZZZZZ"),
    "EST, Eastern Standard Time",
  );
  check("summer time", () => DateTime.local(2024, 7, english).isInDST, true);
  check("era", () => DateTime.local(-43, 3, 15, english).toFormat("d MMM G"), "15 Mar BC");
  for (const year of [1500, 50, -43]) {
    const old = DateTime.local(year, 3, 15, english);
    check(
      `the year ${year}`,
      () => old.toLocaleString({ month: "numeric", day: "numeric" }),
      "3/15",
    );
  }
  check(
    "odd offset",
    () =>
      Interval.fromISO("2024-05-06T12:00/13:00", { zone: "UTC+5:30" })
        .toLocaleString(DateTime.TIME_24_SIMPLE, { locale: "en-GB" })
        .replace(/\D/g, ""),
    "12001300",
  );
  check(
    "duration",
    () => Duration.fromObject({ hours: 2 }, { locale: "de" }).toHuman(),
    "2 Stunden",
  );
  check(
    "relative",
    () => DateTime.now().minus({ hours: 50 }).toRelative({ locale: "fr" }),
    "il y a 2 jours",
  );
  const weekOf = (locale) =>
    `${Info.getStartOfWeek({ locale })}, ${Info.getMinimumDaysInFirstWeek({ locale })}`;
  check("German weeks", () => weekOf("de"), "1, 4");
  check("American weeks", () => weekOf("en-US"), Info.features().localeWeek ? "7, 1" : "1, 4");
}
