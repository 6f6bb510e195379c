import { memoize } from "../core/cache";
import { etcZoneName, fixedZoneName, specifiedMinutes } from "./offset-text";
import { Zone, type ZoneOffsetOptions } from "./zone";

const minutesOfSpecifier = /* @__PURE__ */ memoize(256, specifiedMinutes);

/**
 * A zone that keeps one offset from UTC.
 *
 * @example
 * ```ts
 * FixedOffsetZone.instance(330).name; // => "UTC+5:30"
 * ```
 */
export class FixedOffsetZone extends Zone<true> {
  /** @internal */
  declare readonly fixed: number;

  /** Makes a zone from its offset in minutes. */
  constructor(offsetMinutes: number) {
    super();
    this.fixed = offsetMinutes;
  }

  /** The one instance of UTC. */
  static get utcInstance(): FixedOffsetZone {
    return UTC;
  }

  /** The zone with this offset in minutes. */
  static instance(offsetMinutes: number): FixedOffsetZone {
    return offsetMinutes === 0 ? UTC : new FixedOffsetZone(offsetMinutes);
  }

  /** Reads a name such as `"UTC+6"` or `"UTC-03:30"`. Gives `null` for any other text. */
  static parseSpecifier(name: string): FixedOffsetZone {
    const minutes = minutesOfSpecifier(name);
    // Luxon's types leave out the null, and programs that rely on them must compile.
    return (minutes === null ? null : new FixedOffsetZone(minutes)) as FixedOffsetZone;
  }

  /** Always `"fixed"`. */
  override get type(): string {
    return "fixed";
  }

  /** `"UTC"`, followed by the offset unless that is zero. */
  override get name(): string {
    return fixedZoneName(this.fixed);
  }

  /** The `Etc` name, whose sign is the opposite of the offset's. */
  override get ianaName(): string {
    return etcZoneName(this.fixed);
  }

  /** Always `true`. */
  override get isUniversal(): boolean {
    return true;
  }

  /** Whether the offset is a finite number. */
  override get isValid(): true {
    return isFinite(this.fixed) as true;
  }

  /** The offset in minutes, whatever the instant. */
  override offset(epochMs?: number): number;
  override offset(): number {
    return this.fixed;
  }

  /** The zone's name, whatever the instant and locale. */
  override offsetName(epochMs?: number, options?: ZoneOffsetOptions): string;
  override offsetName(): string {
    return this.name;
  }

  /** Whether the other is a fixed zone with the same offset. */
  override equals(other: Zone): boolean {
    return other.type === "fixed" && other.offset(0) === this.fixed;
  }
}

export const UTC = /* @__PURE__ */ new FixedOffsetZone(0);
