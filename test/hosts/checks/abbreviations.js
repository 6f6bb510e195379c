import moment from "moment-timezone";

export const FROM_2020 = Date.UTC(2020, 0);
const SEASONS = Array.from({ length: 24 }, (_, index) => Date.UTC(2020, index * 6, 15));

/** The letters come from the host's English names, which differ between versions of CLDR. */
export default function abbreviations(given, isCompared = () => true) {
  const { zonewise, zones, check, transitions } = given;
  const { DateTime, IANAZone } = zonewise;
  for (const name of moment.tz.names().filter(IANAZone.isValidZone)) {
    const [zone, rules] = [IANAZone.create(name), moment.tz.zone(name)];
    const agreesAt = (ms) => zone.offset(ms) === -rules.utcOffset(ms);
    for (const ms of [...SEASONS, ...transitions[name].flatMap((at) => [at - 1, at])]) {
      // The host's rules may be older than the oracle's, and before 2020 the number will do.
      if (!agreesAt(ms) || !isCompared(ms, agreesAt)) continue;
      const time = DateTime.fromMillis(ms, { zone });
      const letters = zones.zoneAbbreviation(time);
      if (ms < FROM_2020 && /^[+-]\d+$/.test(letters)) continue;
      check(`${name} at ${time}`, () => letters, rules.abbr(ms));
    }
  }
}
