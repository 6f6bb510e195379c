const EXACT = { precision: "nanosecond" };

/** Where the engine has Temporal, values go to it and come back unchanged. */
export default function nativeTemporal({ zonewise, check, transitions, zoneNames }) {
  const { DateOnly, DateTime, Duration, TimeOnly, toDateTime, toTemporal } = zonewise;
  const { Temporal } = globalThis;
  if (!Temporal) return;

  let state = 20240506;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;

  for (const zone of zoneNames) {
    for (const ms of (transitions[zone] || []).filter((_, index) => index % 16 === 0)) {
      const nanos = BigInt(ms - below(2)) * BigInt(1e6) + BigInt(below(1e6));
      const ours = DateTime.fromEpochNanoseconds(nanos, { zone });
      if (!ours.isValid) continue;
      const name = `${nanos} in ${zone}`;
      const theirs = new Temporal.ZonedDateTime(nanos, zone);
      const offsetNanos = Math.round(ours.offset * 60) * 1e9;
      // Some engines give Temporal its own copy of the database.
      if (theirs.offsetNanoseconds === offsetNanos) {
        check(name, () => toTemporal(ours).equals(theirs), true);
        check(`${name}, back`, () => toDateTime(toTemporal(ours), EXACT).equals(ours), true);
      } else if (Number.isInteger(ours.offset)) {
        check(`${name}, offset`, () => toTemporal(ours).offsetNanoseconds, offsetNanos);
        check(`${name}, instant`, () => toTemporal(ours).epochNanoseconds, nanos);
      }
    }
  }

  for (let count = 0; count < 300; count++) {
    const date = new Temporal.PlainDate(1970, 1, 1).add({ days: below(2e8) - 1e8 });
    check(`${date}`, () => toTemporal(DateOnly.fromISO(`${date}`)).equals(date), true);
    const time = new Temporal.PlainTime().add({ seconds: below(86400), nanoseconds: below(1e9) });
    check(`${time}`, () => toTemporal(TimeOnly.fromISO(`${time}`, EXACT)).equals(time), true);
    const sign = below(2) ? 1 : -1;
    const length = new Temporal.Duration(...Array.from({ length: 10 }, () => sign * below(1000)));
    check(`${length}`, () => `${toTemporal(Duration.fromObject(length))}`, `${length}`);
  }

  const messageFor = (amounts) => {
    try {
      return `${toTemporal(Duration.fromObject(amounts))}`;
    } catch (error) {
      return error.message;
    }
  };
  check("a long duration", () => messageFor({ years: 2 ** 32 }).includes("too long"), true);
  const fixed = DateTime.utc(2024, 5, 6).setZone("UTC+5:30");
  check("a fixed offset", () => `${toTemporal(fixed)}`, "2024-05-06T05:30:00+05:30[+05:30]");
}
