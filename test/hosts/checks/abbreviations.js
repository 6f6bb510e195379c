import moment from "moment-timezone";

const FROM = Date.UTC(2020, 0);
const SEASONS = Array.from({ length: 24 }, (_, index) => Date.UTC(2020, index * 6, 15));

/** The letters come from the host's English names, which differ between versions of CLDR. */
export default function abbreviations({ zonewise, zones, check, transitions }) {
  const { DateTime, IANAZone } = zonewise;
  for (const name of moment.tz.names().filter(IANAZone.isValidZone)) {
    const [zone, rules] = [IANAZone.create(name), moment.tz.zone(name)];
    const agreesAt = (ms) => zone.offset(ms) === -rules.utcOffset(ms);
    const changes = transitions[name].filter((at) => at > FROM).flatMap((at) => [at - 1, at]);
    for (const ms of [...SEASONS, ...changes]) {
      // The host's rules may be older than the oracle's, and then agree in one season by chance.
      if (![ms, ms + 90 * 864e5, ms + 180 * 864e5].every(agreesAt)) continue;
      const time = DateTime.fromMillis(ms, { zone });
      check(`${name} at ${time}`, () => zones.zoneAbbreviation(time), rules.abbr(ms));
    }
  }
}
