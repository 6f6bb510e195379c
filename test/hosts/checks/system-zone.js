const ZONES =
  "Asia/Tokyo Asia/Dubai America/Regina America/Chicago Pacific/Honolulu Pacific/Kiritimati";

/** The system zone follows `TZ` wherever a new `Date` does, also for instants that it has seen. */
export default function systemZone({ zonewise: { DateTime }, check }) {
  const env = globalThis.process?.env ?? {};
  const original = env.TZ;
  for (const zone of [...ZONES.split(" "), ...ZONES.split(" ").reverse(), original]) {
    env.TZ = zone;
    for (const ms of [1.72e12, 1.7e12, 5e11]) {
      const offset = () => DateTime.fromMillis(ms, { zone: "system" }).offset;
      check(`the offset in ${zone} at ${ms}`, offset, 0 - new Date(ms).getTimezoneOffset());
    }
  }
}
