import { defineHidden, memoize, resetCaches } from "../core/cache";
import type { ByStrictness, DefaultValidity, IfValid } from "../core/validity";
import { rulesOf } from "./rules";
import { inProperCase } from "./spelling";
import { Zone, type ZoneOffsetOptions } from "./zone";
import { offsetNameOf } from "./zone-names";

const zoneNamed = /* @__PURE__ */ memoize(1024, (name: string) => new IANAZone(name));

/**
 * A zone of the IANA database, with the rules that the host's `Intl` has for it.
 *
 * @example
 * ```ts
 * IANAZone.create("Asia/Kolkata").offset(Date.UTC(2024, 0, 1)); // => 330
 * ```
 */
export class IANAZone<IsValid extends boolean = DefaultValidity> extends Zone<IsValid> {
  /** @internal */
  declare readonly zoneName: string;
  /** @internal */
  declare readonly valid: boolean;

  /** Makes a new instance. `IANAZone.create` shares them. */
  constructor(name: string) {
    super();
    // Not every host ignores letter case.
    const spelled = typeof name === "string" && /^[!-~]+$/.test(name) && inProperCase(name);
    const rules = rulesOf(spelled);
    const hostName = rules?.formatter.resolvedOptions().timeZone ?? "";
    this.zoneName = rules
      ? inProperCase(hostName) === spelled
        ? hostName
        : (spelled as string)
      : name;
    this.valid = !!rules;
    // The cache lives in the resolver's closure, where freezing and proxies cannot reach it.
    if (rules) defineHidden(this, "offsetSeconds", rules.resolver);
  }

  /** The zone with this name. Check `isValid` to learn whether the host knows it. */
  static create(name: string): ByStrictness<IANAZone, IANAZone<true> | IANAZone<false>> {
    return zoneNamed(name) as IANAZone<true>;
  }

  /** Empties the caches, as `Settings.resetCaches` does. */
  static resetCache(): void {
    resetCaches();
  }

  /**
   * Whether the host knows a zone by this name.
   * @deprecated Use `isValidZone`.
   */
  static isValidSpecifier(name: string): boolean {
    return IANAZone.isValidZone(name);
  }

  /** Whether the host knows a zone by this name. */
  static isValidZone(name: string): boolean {
    return zoneNamed(name).valid;
  }

  /** Always `"iana"`. */
  override get type(): IfValid<string, "invalid", IsValid> {
    return "iana" as IfValid<string, "invalid", IsValid>;
  }

  /** The name that was given, in its proper case. An alias stays what it is. */
  override get name(): string {
    return this.zoneName;
  }

  /** Always `false`. */
  override get isUniversal(): IfValid<boolean, false, IsValid> {
    return false as IfValid<boolean, false, IsValid>;
  }

  /** Whether the host knows the zone. */
  override get isValid(): IfValid<true, false, IsValid> {
    return this.valid as IfValid<true, false, IsValid>;
  }

  /** {@inheritDoc Zone.offset} */
  override offset(epochMs: number): number {
    return this.offsetSeconds(epochMs) / 60;
  }

  /** {@inheritDoc Zone.offsetName} */
  override offsetName(epochMs: number, options: ZoneOffsetOptions): IfValid<string, null, IsValid> {
    return offsetNameOf(this, epochMs, options) as IfValid<string, null, IsValid>;
  }

  /** Whether the other is an IANA zone of the same name, in any letter case. */
  override equals(other: Zone): IfValid<boolean, false, IsValid> {
    // Luxon's own zones keep the case that they were given.
    const isSame =
      other.type === "iana" &&
      (other.name === this.name ||
        (!(other instanceof IANAZone) && zoneNamed(other.name).name === this.name));
    return isSame as IfValid<boolean, false, IsValid>;
  }

  /**
   * Serves invalid zones, and deep copies, which lose the resolver that the constructor hides here.
   * @internal
   */
  offsetSeconds(epochMs: number): number {
    return rulesOf(this.zoneName)?.resolver(epochMs) ?? NaN;
  }
}
