export const CORRECTIONS = Object.fromEntries(
  "noise dateLine daylightSaving fold overflow oldOffset bounds basicOffset bracketedOffset readBack persianMonths durationSign rangeZone"
    .split(" ")
    .map((k) => [k, k]),
);
