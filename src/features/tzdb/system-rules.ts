/** Finds the supplied rules of the host's own zone, which may change while the program runs. */

import { onNextReset } from "../../engine/core/cache";
import { hostZoneKey, keptDatesFollowZone } from "../../engine/intl/host";
import { systemZoneName } from "../../engine/zone/host-agreement";
import { rulesOf, type ZoneRules } from "../../engine/zone/rules";

let samples: { readonly old: Date; readonly recent: Date } | undefined;

/**
 * A number that tells the host's zones apart. In 1800 each place had its own mean time, to the
 * second. Reading two kept `Date`s is many times faster than reading `process.env.TZ`.
 */
function fingerprint(): number {
  samples ??= { old: new Date(Date.UTC(1800, 0)), recent: new Date(Date.UTC(2024, 6)) };
  const { old, recent } = samples;
  return (
    ((recent.getHours() * 24 + old.getHours()) * 60 + old.getMinutes()) * 60 + old.getSeconds()
  );
}

let known: { readonly key: number | string; readonly rules: ZoneRules | undefined } | undefined;

function forget(): void {
  known = undefined;
}

export function systemRules(): ZoneRules | undefined {
  const key = keptDatesFollowZone() ? fingerprint() : hostZoneKey();
  if (known?.key !== key) {
    const rules = rulesOf(systemZoneName());
    known = { key, rules: rules?.supplied() ? rules : undefined };
    onNextReset(forget);
  }
  return known.rules;
}
