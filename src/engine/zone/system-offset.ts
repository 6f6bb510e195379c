import { floorMod } from "../core/numbers";

/** The host's own offset in minutes. `Date` is asked each time, so a change of zone shows at once. */
export function systemOffset(epochMs: number): number {
  const date = new Date(epochMs);
  const roughMinutes = 0 - date.getTimezoneOffset();
  // No zone has had seconds in its offset since 1972.
  if (epochMs > 1e11) return roughMinutes;
  // Some engines cut the seconds from the offset, though their clock fields keep them.
  const roughSeconds = Math.round(roughMinutes) * 60;
  const shown = date.getMinutes() * 60 + date.getSeconds();
  const expected = Math.floor(+date / 1000) + roughSeconds;
  return (roughSeconds + floorMod(shown - expected + 60, 3600) - 60) / 60;
}
