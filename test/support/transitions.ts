import moment from "moment-timezone";

const FROM_MS = Date.UTC(1850, 0);
const TO_MS = Date.UTC(2046, 0);

/** When a zone changes its offset, from 1850 to 2045, by moment-timezone's copy of the database. */
export function transitionsOf(zone) {
  const { untils = [], offsets } = moment.tz.zone(zone) ?? {};
  return untils.filter(
    (ms, index) => ms >= FROM_MS && ms < TO_MS && offsets[index] !== offsets[index + 1],
  );
}

export const ALL_ZONES = Intl.supportedValuesOf("timeZone");

/** Reads offsets off the wall clock that `Intl` shows, with no cache and none of our code. */
export function intlOffsetsOf(timeZone) {
  const numeric = {
    year: "numeric",
    month: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric",
  };
  const formatter = new Intl.DateTimeFormat("en-US", { ...numeric, timeZone, hourCycle: "h23" });
  return (ms) => {
    const [month, day, year, ...clock] = formatter.format(ms).match(/\d+/g).map(Number);
    return Date.UTC(year, month - 1, day, ...clock) / 1000 - Math.floor(ms / 1000);
  };
}
