import { intlOffsetsOf } from "../intl-offsets.js";

export default function offsets({ zonewise: { DateTime, IANAZone }, check, transitions }) {
  // The resolver is exact. The second asking is answered from its cache.
  for (const zone of Intl.supportedValuesOf("timeZone")) {
    const expectedAt = intlOffsetsOf(zone);
    for (const ms of (transitions[zone] ?? []).flatMap((at) => [at - 1, at - 1, at])) {
      check(
        `${zone} at ${ms}`,
        () => Math.round(IANAZone.create(zone).offset(ms) * 60),
        expectedAt(ms),
      );
    }
  }

  // So is the system zone.
  const host = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const hostOffsetAt = intlOffsetsOf(host);
  for (const ms of [0, ...(transitions[host] ?? [])].flatMap((at) => [at - 1, at])) {
    check(
      `system zone at ${ms}`,
      () => Math.round(DateTime.fromMillis(ms).offset * 60),
      hostOffsetAt(ms),
    );
  }
}
