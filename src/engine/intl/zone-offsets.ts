/** Gives a function that writes a zone's offset at an instant. Throws if the host lacks the zone. */
export function offsetWriterFor(timeZone: string): (epochMs: number) => string {
  // Left alone, Intl adds a whole date to the zone name. A weekday is the cheapest stand-in.
  const options = { timeZone, timeZoneName: "longOffset", weekday: "narrow" } as const;
  const formatter = new Intl.DateTimeFormat("en-US", options);
  return (epochMs) => formatter.format(epochMs);
}
