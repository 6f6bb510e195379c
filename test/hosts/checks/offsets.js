import { hostHasZone, intlOffsetsOf } from "../intl-offsets.js";

/** Offsets are exactly those of the host, on both sides of every transition. */
export default function offsets({
  zonewise: { DateTime, IANAZone },
  check,
  transitions,
  zoneNames,
}) {
  for (const zone of zoneNames.filter(hostHasZone)) {
    const expectedAt = intlOffsetsOf(zone);
    const compare = (ms, expected) =>
      check(`${zone} at ${ms}`, () => Math.round(IANAZone.create(zone).offset(ms) * 60), expected);
    for (const at of [0, ...(transitions[zone] ?? [])]) {
      const before = expectedAt(at - 1);
      compare(at - 1, before);
      // The second asking is answered from the resolver's cache.
      compare(at - 1, before);
      compare(at, expectedAt(at));
    }
  }

  const host = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  check("the system zone's name", () => DateTime.now().zoneName, host);
  const hostOffsetAt = intlOffsetsOf(host);
  for (const ms of [0, ...(transitions[host] ?? [])].flatMap((at) => [at - 1, at])) {
    check(
      `system zone at ${ms}`,
      () => Math.round(DateTime.fromMillis(ms).offset * 60),
      hostOffsetAt(ms),
    );
  }
}
