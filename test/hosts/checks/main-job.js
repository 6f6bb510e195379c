const MS = Date.UTC(2024, 4, 6, 7, 8, 9);

/** Reading, converting, reckoning and writing give the same answers on every host. */
export default function mainJob({ zonewise, functions, zones, check }) {
  const { DateOnly, DateTime, Duration, Info, Interval } = zonewise;
  const english = { zone: "America/New_York", locale: "en-US" };
  const at = (text) => DateTime.fromISO(text, english);
  const time = DateTime.fromMillis(MS, english);

  for (const [zone, expected] of Object.entries({
    "Asia/Kolkata": "2024-05-06T12:38:09.000+05:30",
    "asia/KOLKATA": "2024-05-06T12:38:09.000+05:30",
    "Asia/Calcutta": "2024-05-06T12:38:09.000+05:30",
    "Pacific/Chatham": "2024-05-06T19:53:09.000+12:45",
    "Pacific/Kiritimati": "2024-05-06T21:08:09.000+14:00",
    "Pacific/Pago_Pago": "2024-05-05T20:08:09.000-11:00",
    "Africa/Abidjan": "2024-05-06T07:08:09.000+00:00",
    "Mars/Base": null,
  })) {
    check(zone, () => DateTime.fromISO("2024-05-06T07:08:09Z", { zone }).toISO(), expected);
  }

  const format = "EEEE d MMMM y G, h:mm:ss a";
  const written = "Monday 6 May 2024 AD, 3:08:09 AM";
  const answers = [
    [() => at("1971-06-01T12:00Z").setZone("Africa/Monrovia").offset, -44.5],
    [() => at("2024-03-10T02:30").toISO(), "2024-03-10T03:30:00.000-04:00"],
    [() => at("2024-11-03T01:30").toISO(), "2024-11-03T01:30:00.000-04:00"],
    [() => at("2024-03-09T12:00").plus({ days: 1 }).toISO(), "2024-03-10T12:00:00.000-04:00"],
    [() => at("2024-03-20").startOf("month").toISO(), "2024-03-01T00:00:00.000-05:00"],
    [() => at("2024-03-11").diff(at("2024-03-10"), "hours").hours, 23],
    [() => Interval.after(at("2024-11-03"), { days: 1 }).length("hours"), 25],
    [() => at("2024-01-01").nextTransition().toISO(), "2024-03-10T03:00:00.000-04:00"],
    [() => time.isInDST, true],
    [() => +at("2024-05-06T07:08:09Z[u-ca=iso8601]"), MS],
    [() => +DateTime.fromHTTP("Mon, 06 May 2024 07:08:09 GMT"), MS],
    [() => +DateTime.fromRFC2822("Mon, 06 May 2024 09:08:09 +0200"), MS],
    [() => +DateTime.fromSQL("2024-05-06 09:08:09 Europe/Paris"), MS],
    [() => time.toHTTP(), "Mon, 06 May 2024 07:08:09 GMT"],
    [() => time.toRFC2822(), "Mon, 06 May 2024 03:08:09 -0400"],
    [() => time.toFormat("dd LLL yyyy, ccc"), "06 May 2024, Mon"],
    [() => time.toFormat(format), written],
    [() => +DateTime.fromFormat(written, format, english), MS],
    [() => Info.months("long", english)[8], "September"],
    [
      () => Duration.fromISO("PT90M", english).shiftTo("hours", "minutes").toFormat("hh:mm"),
      "01:30",
    ],
    [() => Duration.fromObject({ seconds: 1e21 }).toISO(), "PT1000000000000000000000S"],
    [() => DateOnly.fromISO("2024-01-31").plus({ months: 1 }).toISO(), "2024-02-29"],
    [() => +zonewise.toDateTime("May 6th, 2024 at 3:08:09 am", english), MS],
    [() => functions.toISO(MS, { zone: "Asia/Tokyo" }), "2024-05-06T16:08:09.000+09:00"],
    [() => zones.fromWindowsZone("India Standard Time"), "Asia/Kolkata"],
  ];
  for (const [compute, expected] of answers) check(`${compute}`, compute, expected);

  // A preset is written as the host writes it, both before and after its text is cached.
  const { locale } = new Intl.DateTimeFormat().resolvedOptions();
  for (const name of Object.getOwnPropertyNames(DateTime).filter((key) =>
    /^(DATE|TIME)/.test(key),
  )) {
    const intl = new Intl.DateTimeFormat(locale, { ...DateTime[name], timeZone: english.zone });
    for (let step = 0; step < 40; step++) {
      const later = time.plus({ months: 6 * (step % 2), days: step % 3, hours: 7 * (step % 5) });
      check(name, () => later.toLocaleString(DateTime[name], { locale }), intl.format(+later));
    }
  }
}
