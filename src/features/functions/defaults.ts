import { MINUTE_MS } from "../../engine/core/units";
import { hostZoneName } from "../../engine/intl/host";
import { bareDefaults } from "../../engine/locale/bare-defaults";
import type { Defaults } from "../../engine/locale/defaults";
import { describeOffset } from "../../engine/zone/offset-text";
import { rulesOf } from "../../engine/zone/rules";
import { systemOffset } from "../../engine/zone/system-offset";
import type { Zone } from "../../engine/zone/zone";
import { zoneMaker } from "../../engine/zone/zone-maker";

/** As much of a zone as the engine needs to convert, and to write ISO and localized text. */
function plainZone(type: string, name: unknown, offset?: (epochMs: number) => number): Zone {
  const isUniversal = type === "fixed";
  return {
    type,
    isUniversal,
    isValid: !!offset,
    get name() {
      return name ?? hostZoneName();
    },
    offset: offset ?? (() => NaN),
  } as unknown as Zone;
}

const zones = /* @__PURE__ */ zoneMaker(
  /* @__PURE__ */ plainZone("system", null, systemOffset),
  (minutes) => plainZone("fixed", "UTC" + describeOffset(minutes * MINUTE_MS), () => minutes),
  (name) => {
    const rules = rulesOf(name);
    return plainZone("iana", name, rules && ((ms) => rules.resolver(ms) / 60));
  },
);

/** The defaults of `Settings`, with plain zones, so that a bundle does not need the `Zone` classes. */
export const defaults = /* @__PURE__ */ Object.create(bareDefaults, {
  zones: { value: zones },
}) as Defaults;
