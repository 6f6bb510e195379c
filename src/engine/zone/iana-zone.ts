import { defineHidden, memoize, resetCaches } from "../core/cache";
import type { ByStrictness, DefaultValidity, IfValid } from "../core/validity";
import { hostZoneNamed, rulesOf, type ZoneRules } from "./rules";
import { Zone, type ZoneOffsetOptions } from "./zone";
import { offsetNameOf } from "./zone-names";

const zoneNamed = /* @__PURE__ */ memoize(2048, (name: string) => new IANAZone(name));

/** The host may have a zone that is newer than our rules of spelling. Then its letter case counts. */
function spellingOf({ name, supplied }: ZoneRules): string {
  const hostName = supplied() ? undefined : hostZoneNamed(name)?.resolvedName();
  return hostName?.toLowerCase() === name.toLowerCase() ? hostName : name;
}

/**
 * A zone of the IANA database, with the rules that the host's `Intl` has for it, or those that the
 * program supplies through `zonewise/tzdb`.
 *
 * @example
 * ```ts
 * IANAZone.create("Asia/Kolkata").offset(Date.UTC(2024, 0, 1)); // => 330
 * ```
 */
export class IANAZone<IsValid extends boolean = DefaultValidity> extends Zone<IsValid> {
  /** @internal */
  declare readonly zoneName: string;
  /**
   * Whether the zone existed when this object was made. Luxon's zones have this property too.
   * @internal
   */
  declare readonly valid: boolean;

  /** Makes a new instance. `IANAZone.create` shares them. */
  constructor(name: string) {
    super();
    const rules = rulesOf(name);
    this.zoneName = rules ? spellingOf(rules) : name;
    this.valid = rules !== undefined;
    if (!rules) return;
    // Caches live in closures, where freezing and proxies cannot reach them.
    defineHidden(this, "offsetSeconds", rules.resolver);
    defineHidden(this, "exists", rules.exists);
  }

  /** The zone with this name. Check `isValid` to learn whether the zone is known. */
  static create(name: string): ByStrictness<IANAZone, IANAZone<true> | IANAZone<false>> {
    return zoneNamed(name) as IANAZone<true>;
  }

  /** Empties the caches, as `Settings.resetCaches` does. */
  static resetCache(): void {
    resetCaches();
  }

  /**
   * Whether the host, or supplied rules, have a zone by this name.
   * @deprecated Use `isValidZone`.
   */
  static isValidSpecifier(name: string): boolean {
    return IANAZone.isValidZone(name);
  }

  /** Whether the host, or supplied rules, have a zone by this name. */
  static isValidZone(name: string): boolean {
    return zoneNamed(name).exists();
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

  /** Whether the host, or supplied rules, have the zone. */
  override get isValid(): IfValid<true, false, IsValid> {
    return this.exists() as IfValid<true, false, IsValid>;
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
   * The constructor hides a faster function here. Invalid zones and deep copies do not have it.
   * @internal
   */
  exists(): boolean {
    return rulesOf(this.zoneName) !== undefined;
  }

  /**
   * The constructor hides a faster function here too.
   * @internal
   */
  offsetSeconds(epochMs: number): number {
    return rulesOf(this.zoneName)?.resolver(epochMs) ?? NaN;
  }
}
