import { hostZoneName } from "../intl/host";
import { systemOffset } from "./kept-dates";
import { Zone, type ZoneOffsetOptions } from "./zone";
import { offsetNameOf } from "./zone-names";

/** The host's own zone. It follows a change of `process.env.TZ` or of the device's zone. */
export class SystemZone extends Zone<true> {
  /** The one instance. */
  static get instance(): SystemZone {
    return SYSTEM_ZONE;
  }

  /** Always `"system"`. */
  override get type(): string {
    return "system";
  }

  /** The IANA name that the host reports. As in Luxon, it is `undefined` if the zone has none. */
  override get name(): string {
    return hostZoneName();
  }

  /** Always `false`. */
  override get isUniversal(): boolean {
    return false;
  }

  /** Always `true`. */
  override get isValid(): true {
    return true;
  }

  /** {@inheritDoc Zone.offset} */
  override offset(epochMs: number): number {
    return systemOffset(epochMs);
  }

  /** {@inheritDoc Zone.offsetName} */
  override offsetName(epochMs: number, options: ZoneOffsetOptions): string {
    return offsetNameOf(this, epochMs, options) as string;
  }

  /** Whether the other is the system zone too. */
  override equals(other: Zone): boolean {
    return other.type === "system";
  }
}

export const SYSTEM_ZONE = /* @__PURE__ */ new SystemZone();
