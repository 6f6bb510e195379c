/** The offset of the host's own zone. It comes from `Date`, so a change of zone shows at once. */

import { suppliedSystemRules } from "./rules";

/** No zone has had seconds in its offset since 1972. */
export const WHOLE_MINUTES_FROM_MS = /* @__PURE__ */ Date.UTC(1973, 0);

/** The offset in minutes, by supplied rules if the zone has them. */
export function systemOffset(epochMs: number): number {
  const rules = suppliedSystemRules();
  return rules ? rules.resolver(epochMs) / 60 : offsetOfNewDate(epochMs);
}

/** The offset in minutes, as the host has it. */
export function offsetOfNewDate(epochMs: number): number {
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
