// Shows one moment around the world: `npm start`, or `npm start -- "6 May 2024 9:00 CEST"`.

import { DateTime, toDateTime } from "zonewise";
import { outdatedZones, TZDB_VERSION, useBundledZoneRules } from "zonewise/tzdb";

useBundledZoneRules();

const PLACES = [
  ["America/Vancouver", "en-CA"],
  ["America/New_York", "en-US"],
  ["Europe/Berlin", "de"],
  ["Africa/Cairo", "ar-EG"],
  ["Asia/Kathmandu", "ne"],
  ["Asia/Tokyo", "ja"],
];

const text = process.argv.slice(2).join(" ");
const moment = text ? toDateTime(text) : DateTime.now();

if (!moment.isValid) {
  console.error(moment.invalidExplanation);
  process.exit(1);
}
for (const [zone, locale] of PLACES) {
  const there = moment.setZone(zone).setLocale(locale);
  console.log(zone.padEnd(17), there.toISO(), there.toLocaleString(DateTime.DATETIME_FULL));
}

const outdated = outdatedZones();
if (outdated.length === 0) {
  console.log(
    `\nThis host has no zone that is out of date, compared with release ${TZDB_VERSION}.`,
  );
} else {
  console.log(`\nThese times follow release ${TZDB_VERSION} of the zone database.`);
  console.log(`This host's own rules are out of date for: ${outdated.join(", ")}.`);
}
