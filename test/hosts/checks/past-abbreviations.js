import moment from "moment-timezone";

/** Before 2020 the number will do, but letters must be the right ones. */
export default function pastAbbreviations({ zonewise, zones, check, transitions }) {
  const { DateTime, IANAZone } = zonewise;
  for (const name of moment.tz.names().filter(IANAZone.isValidZone)) {
    const [zone, rules] = [IANAZone.create(name), moment.tz.zone(name)];
    const changes = transitions[name].filter((at) => at < Date.UTC(2020, 0));
    for (const ms of changes.flatMap((at) => [at - 1, at])) {
      const time = DateTime.fromMillis(ms, { zone });
      const letters = zones.zoneAbbreviation(time);
      if (time.offset !== -rules.utcOffset(ms) || /^[+-]\d+$/.test(letters)) continue;
      check(`${name} at ${time}`, () => letters, rules.abbr(ms));
    }
  }
}
