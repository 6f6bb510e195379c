// The same seeded inputs in every process. Only `Date` and `Intl` are used to make them.

const ZONES = [
  "America/New_York",
  "America/Los_Angeles",
  "America/Sao_Paulo",
  "Europe/London",
  "Europe/Berlin",
  "Asia/Kolkata",
  "Asia/Tokyo",
  "Australia/Sydney",
];

export function randomNumbers(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Instants scattered over some years and zones. */
export function instants(count, zones, fromYear, toYear) {
  const random = randomNumbers(20240506);
  const [from, to] = [Date.UTC(fromYear, 0), Date.UTC(toYear, 0)];
  return Array.from({ length: count }, () => ({
    ms: from + Math.floor(random() * ((to - from) / 1000)) * 1000 + Math.floor(random() * 1000),
    zone: zones[Math.floor(random() * zones.length)],
  }));
}

export function usualInputs(count = 4096) {
  const inputs = instants(count, ZONES, 2020, 2028).map(({ ms, zone }, index) => {
    const date = new Date(ms);
    const iso = date.toISOString();
    const [year, month, day, hour, minute] = iso.match(/\d+/g).map(Number);
    return {
      ms,
      zone,
      iso,
      laterMs: ms + 4e9 + index * 12_345_678,
      // Libraries disagree about skipped and repeated times, which fall at night.
      wall: { year, month, day, hour: 6 + (hour % 16), minute },
      typed: `${iso.slice(0, 10)} ${10 + (hour % 12)}${iso.slice(13, 19)}`,
      http: date.toUTCString(),
      mail: date.toUTCString().replace("GMT", ["+0200", "-0500", "+0530"][index % 3]),
    };
  });
  // As from a request body: flat strings, and not ropes or slices.
  return JSON.parse(JSON.stringify(inputs));
}
