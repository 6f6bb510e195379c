import moment from "moment-timezone";

const SEASONS = Array.from({ length: 24 }, (_, index) => Date.UTC(2020, index * 6, 15));

export default function zoneNames({ zonewise: { DateTime, IANAZone }, zones, check, transitions }) {
  const { zoneAbbreviation, canonicalZone, listZones, fromWindowsZone, toWindowsZone } = zones;

  // The letters come from the host's English names, which differ between versions of CLDR.
  for (const name of moment.tz.names().filter(IANAZone.isValidZone)) {
    const [zone, rules] = [IANAZone.create(name), moment.tz.zone(name)];
    for (const ms of [...SEASONS, ...transitions[name].flatMap((at) => [at - 1, at])]) {
      const time = DateTime.fromMillis(ms, { zone });
      // The host's rules may be older than the oracle's, and before 2020 the number will do.
      if (time.offset !== -rules.utcOffset(ms)) continue;
      if (ms < Date.UTC(2020, 0) && /^[+-]\d+$/.test(zoneAbbreviation(time))) continue;
      check(`${name} at ${time}`, () => zoneAbbreviation(time), rules.abbr(ms));
    }
  }

  // Some hosts list old names, and some resolve no alias.
  const listed = listZones({ at: DateTime.utc(2025, 7), locale: "en" }).map(({ name }) => name);
  for (const name of ["UTC", ...Intl.supportedValuesOf("timeZone")]) {
    const current = canonicalZone(name);
    const count = current?.startsWith("Etc/") ? 0 : 1;
    check(`rows for ${name}`, () => listed.filter((each) => each === current).length, count);
  }
  check("an old name", () => canonicalZone("asia/calcutta"), "Asia/Kolkata");
  check("a linked zone", () => canonicalZone("Europe/Oslo"), "Europe/Oslo");
  check("from Windows", () => fromWindowsZone("India Standard Time"), "Asia/Kolkata");
  check("to Windows", () => toWindowsZone("Europe/Kiev"), "FLE Standard Time");
}
