/** What docs/hosts.md says that each missing member of `Intl` costs. */
export default function missingMembers({ zonewise, zones, check }) {
  const { DateTime, Duration, Pattern, Settings, dayjsDialect } = zonewise;
  const monday = (locale) => DateTime.utc(2024, 5, 6, { locale });
  const ordinal = (locale, day) =>
    new Pattern("Do", dayjsDialect).format(monday(locale).set({ day }));
  const length = Duration.fromObject({ hours: 2, minutes: 1 }, { locale: "en" });

  for (const [member, compute, expected] of [
    [
      "RelativeTimeFormat",
      () =>
        monday("fr")
          .plus({ days: 2 })
          .toRelative({ base: monday("fr") }),
      "in 2 days",
    ],
    ["ListFormat", () => length.toHuman({ listStyle: "long" }), "2 hours, 1 minute"],
    [
      "PluralRules",
      () => [1, 12, 22, 23].map((day) => ordinal("en", day)).join(),
      "1st,12th,22nd,23rd",
    ],
    ["Locale", () => monday("en-US").localWeekday, 1],
    ["supportedValuesOf", () => zones.listZones().some(({ name }) => name === "Asia/Tokyo"), true],
  ]) {
    const real = Object.getOwnPropertyDescriptor(Intl, member);
    delete Intl[member];
    Settings.resetCaches();
    check(`without ${member}`, compute, expected);
    if (real) Object.defineProperty(Intl, member, real);
    Settings.resetCaches();
  }
}
