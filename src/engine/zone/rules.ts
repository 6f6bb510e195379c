import { memoize } from "../core/cache";
import { openHostZone, type HostZone } from "../intl/zone-offsets";
import { createResolver, type Resolver } from "./resolver";

/** What all spellings of a zone's name share. */
export interface ZoneRules extends Pick<HostZone, "formatter"> {
  readonly resolver: Resolver;
}

const byLowerCaseName = /* @__PURE__ */ memoize<string, { rules?: ZoneRules }>(1024, () => ({}));

/** The rules of a zone, or nothing if the host lacks it. */
export function rulesOf(name: unknown): ZoneRules | undefined {
  // Only ASCII is folded: toLowerCase would turn the Kelvin sign into a "k".
  if (typeof name !== "string" || !/^[!-~]{1,64}$/.test(name)) return;
  const shared = byLowerCaseName(name.toLowerCase());
  try {
    if (!shared.rules) {
      const host = openHostZone(name);
      shared.rules = { formatter: host.formatter, resolver: createResolver(host.offsetAt) };
    }
  } catch {
    // The host lacks the zone.
  }
  return shared.rules;
}
