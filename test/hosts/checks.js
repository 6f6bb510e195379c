// Checks that run on every engine. This function is sent there as text, so it stands alone.

export function runChecks(zonewise, transitions) {
  const { DateOnly, DateTime, Duration, IANAZone, Info, Interval, toDateTime } = zonewise;
  const failures = [];
  let count = 0;
  function check(name, compute, expected) {
    count++;
    let actual;
    try {
      actual = compute();
    } catch (error) {
      actual = `threw ${error}`;
    }
    if (actual !== expected) failures.push(`${name}: ${actual}, not ${expected}`);
  }

  function intlOffsetsOf(timeZone) {
    const fields = ["year", "month", "day", "hour", "minute", "second"];
    const options = Object.fromEntries(fields.map((field) => [field, "numeric"]));
    const formatter = new Intl.DateTimeFormat("en-US", { ...options, timeZone, hourCycle: "h23" });
    return (ms) => {
      const [month, day, year, ...clock] = formatter.format(ms).match(/\d+/g).map(Number);
      return Date.UTC(year, month - 1, day, ...clock) / 1000 - Math.floor(ms / 1000);
    };
  }

  // The resolver is exact. The second asking is answered from its cache.
  const zones = Intl.supportedValuesOf("timeZone");
  for (const zone of zones) {
    const expectedAt = intlOffsetsOf(zone);
    for (const ms of (transitions[zone] ?? []).flatMap((at) => [at - 1, at - 1, at])) {
      check(
        `${zone} at ${ms}`,
        () => Math.round(IANAZone.create(zone).offset(ms) * 60),
        expectedAt(ms),
      );
    }
  }

  // So is the system zone.
  const host = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const hostOffsetAt = intlOffsetsOf(host);
  for (const ms of [0, ...(transitions[host] ?? [])].flatMap((at) => [at - 1, at])) {
    check(
      `system zone at ${ms}`,
      () => Math.round(DateTime.fromMillis(ms).offset * 60),
      hostOffsetAt(ms),
    );
  }

  // Where the engine has Temporal, it is the oracle around every transition.
  const { Temporal } = globalThis;
  for (const zone of Temporal ? zones : []) {
    const offsetAt = intlOffsetsOf(zone);
    for (const ms of transitions[zone] ?? []) {
      const theirs = new Temporal.ZonedDateTime(BigInt(ms - 1) * 1_000_000n, zone);
      const ours = DateTime.fromMillis(ms - 1, { zone });
      // Some engines give Temporal its own copy of the database.
      const after = theirs.add({ milliseconds: 1 });
      if (
        [theirs, after].some(
          (time) => time.offsetNanoseconds !== offsetAt(time.epochMilliseconds) * 1e9,
        )
      )
        continue;
      const agree = (name, compute, expected) =>
        check(`${name} of ${theirs}`, () => +compute(), expected.epochMilliseconds);
      agree("start of day", () => ours.startOf("day"), theirs.startOfDay());
      agree(
        "end of day",
        () => ours.endOf("day").plus(1),
        theirs.toPlainDate().add({ days: 1 }).toZonedDateTime(zone),
      );
      agree("rounding", () => ours.round("hour"), theirs.round("hour"));
      // Where both offsets of a fold round to one minute, Temporal cannot read its own text back.
      if (after.equals(`${after}`)) agree("RFC 9557", () => DateTime.fromISO(`${after}`), after);
      agree(
        "a day on",
        () => ours.minus({ hours: 23.5 }).plus({ days: 1 }),
        theirs.subtract({ minutes: 1410 }).add({ days: 1 }),
      );
      if (after.offset !== theirs.offset) agree("transition", () => ours.nextTransition(), after);
      const wall = theirs
        .toPlainDateTime()
        .add({ minutes: after.offsetNanoseconds > theirs.offsetNanoseconds ? 1 : -1 });
      for (const disambiguation of ["compatible", "earlier", "later"]) {
        agree(
          disambiguation,
          () => DateTime.fromISO(`${wall}`, { zone, disambiguation }),
          wall.toZonedDateTime(zone, { disambiguation }),
        );
      }
    }
  }

  // Conversion and parsing.
  const ms = Date.UTC(2024, 4, 6, 7, 8, 9);
  const offsets = {
    "Asia/Calcutta": 330,
    "asia/KOLKATA": 330,
    "US/Eastern": -240,
    "Europe/Kyiv": 180,
    "Etc/UTC": 0,
    "Etc/GMT+5": -300,
    "Africa/Abidjan": 0,
  };
  for (const [zone, offset] of Object.entries(offsets))
    check(zone, () => DateTime.fromMillis(ms, { zone }).offset, offset);
  check(
    "unknown zone",
    () => DateTime.local({ zone: "Mars/Base" }).invalidReason,
    "unsupported zone",
  );
  for (const far of [-8.64e15, -1e14, 8.64e15]) {
    for (const zone of ["Europe/Berlin", "America/Adak", "system"])
      check(
        `${far} in ${zone}`,
        () => +DateTime.fromISO(DateTime.fromMillis(far, { zone }).toISO()),
        far,
      );
  }
  check(
    "old offset",
    () => Date.parse(DateTime.fromISO("1875-07-14T12:00Z", { zone: "America/Chicago" }).toISO()),
    -2981102400000,
  );
  check(
    "HTTP",
    () => DateTime.fromHTTP(new Date(ms).toUTCString()).toHTTP(),
    new Date(ms).toUTCString(),
  );
  check("mail", () => +DateTime.fromRFC2822("Mon, 06 May 2024 09:08:09 +0200"), ms);
  check(
    "calendar tag",
    () => DateTime.fromISO("2024-05-06[u-ca=persian]").outputCalendar,
    "persian",
  );
  for (const text of [
    `${new Date(ms)}`,
    "6 mai 2024 à 07:08:09 UTC",
    "2024年5月6日 16時8分9秒 JST",
  ])
    check(text, () => +toDateTime(text), ms);
  check("no host order", () => toDateTime("05/06/2024").invalidReason, "ambiguous date");
  check("date", () => DateOnly.fromISO("2024-05-06").toFormat("EEE d MMM y"), "Mon 6 May 2024");

  // Display is the engine's own, and is read back.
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

  return {
    count,
    hasTemporal: !!Temporal,
    failureCount: failures.length,
    failures: failures.slice(0, 20),
  };
}
