export default function parsing({ zonewise: { DateOnly, DateTime, toDateTime }, check }) {
  const ms = Date.UTC(2024, 4, 6, 7, 8, 9);
  const offsets = {
    "Asia/Calcutta": 330,
    "asia/KOLKATA": 330,
    "US/Eastern": -240,
    "Asia/Yangon": 390,
    "Etc/UTC": 0,
    "Etc/GMT+5": -300,
    "Africa/Abidjan": 0,
  };
  // The name came with the zone rules of 2022.
  if (!(globalThis.process?.versions?.tz < "2022")) offsets["Europe/Kyiv"] = 180;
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
}
