import { Zone, type ZoneOffsetOptions } from "./zone";
import type { ZoneOffsetFormat } from "./offset-text";

/** Stands for a value that was given as a zone but is not one. */
export class InvalidZone extends Zone<false> {
  /** @internal */
  declare readonly zoneName: unknown;

  /** Keeps what was given, for messages. */
  constructor(name?: unknown) {
    super();
    this.zoneName = name;
  }

  /** Always `"invalid"`. */
  override get type(): "invalid" {
    return "invalid";
  }

  /** What was given as the zone. */
  override get name(): string {
    return this.zoneName as string;
  }

  /** Always `false`. */
  override get isUniversal(): false {
    return false;
  }

  /** Always `false`. */
  override get isValid(): false {
    return false;
  }

  /** Always empty. */
  get offsetFormat(): "" {
    return "";
  }

  /** Always `NaN`. */
  override offset(epochMs?: number): number;
  override offset(): number {
    return NaN;
  }

  /** Always `null`. */
  override offsetName(epochMs?: number, options?: ZoneOffsetOptions): null;
  override offsetName(): null {
    return null;
  }

  /** Always empty. */
  override formatOffset(epochMs?: number, format?: ZoneOffsetFormat): "";
  override formatOffset(): "" {
    return "";
  }

  /** Always `false`. */
  override equals(other?: Zone): false;
  override equals(): false {
    return false;
  }
}
