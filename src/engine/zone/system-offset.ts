/** The offset of the host's own zone. It comes from `Date`, so a change of zone shows at once. */

/** In 1973. No zone has had seconds in its offset since the year before. */
export const WHOLE_MINUTES_FROM_MS = 1e11;

/** The offset in minutes. */
export function systemOffset(epochMs: number): number {
  const date = new Date(epochMs);
  const roughMinutes = 0 - date.getTimezoneOffset();
  if (epochMs > WHOLE_MINUTES_FROM_MS) return roughMinutes;
  // Some engines cut the seconds from the offset, though their clock fields keep them.
  const wholeMinutes = Math.round(roughMinutes);
  const ahead =
    (date.getMinutes() - date.getUTCMinutes() - wholeMinutes) * 60 +
    date.getSeconds() -
    date.getUTCSeconds();
  // That is less than a minute either way, give or take whole hours.
  return (wholeMinutes * 60 + ahead - Math.round(ahead / 3600) * 3600) / 60;
}
