// Keeps the host's zone, locale and date out of every test, for us and for Luxon.

import fc from "fast-check";
import * as luxon from "luxon";
import * as zonewise from "zonewise";

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20240506),
  numRuns: Number(process.env.RUNS ?? 300),
});

function pinSettings() {
  for (const { Settings } of [zonewise, luxon]) {
    Object.assign(Settings, {
      now: () => Date.UTC(2024, 4, 6, 12),
      defaultZone: "utc",
      defaultLocale: "en-US",
      defaultNumberingSystem: null,
      defaultOutputCalendar: null,
      defaultWeekSettings: null,
      twoDigitCutoffYear: 60,
      throwOnInvalid: false,
    });
  }
}

pinSettings();
beforeEach(pinSettings);
