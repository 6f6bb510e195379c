export default function zoneNames({ zonewise: { DateTime }, zones, check }) {
  const { canonicalZone, listZones, fromWindowsZone, toWindowsZone } = zones;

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
