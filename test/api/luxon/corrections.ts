/** The headings in docs/from-luxon.md, under the names by which the tests make exceptions. */
export const CORRECTIONS = {
  fold: "Repeated times",
  bounds: "Bounds of days and longer units",
  dateLine: "Bounds of days and longer units",
  daylightSaving: "Daylight saving",
  oldOffset: "Offsets with seconds",
  basicOffset: "ISO output",
  bracketedOffset: "ISO output",

  durationLength: "Duration lengths",
  noise: "Floating-point noise",
  durationSign: "Duration text",
  readBack: "Reading what is written",
  persianMonths: "Calendars in tokens",
  rangeZone: "Intervals",
  misuse: "Wrong arguments",
};
