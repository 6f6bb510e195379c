import { ZoneIsAbstractError } from "../core/errors";
import type { ByStrictness, DefaultValidity, IfValid } from "../core/validity";
import { formatOffset, type ZoneOffsetFormat } from "./offset-text";

/** Options for `Zone#offsetName`. */
export interface ZoneOffsetOptions {
  /** `"short"` gives `"EST"`, and `"long"` gives `"Eastern Standard Time"`. */
  format?: "short" | "long" | undefined;
  /** The language of the name. */
  locale?: string | undefined;
}

/** A zone that may be invalid. Checking `isValid` narrows its type. */
export type ZoneMaybeValid = ByStrictness<Zone, Zone<true> | Zone<false>>;

function missing(member: string): never {
  throw new ZoneIsAbstractError(`Zone is an abstract class: implement ${member}`);
}

/* eslint-disable @typescript-eslint/no-unused-vars -- subclasses use the parameters */

/**
 * The rules that give an offset from UTC for each instant. Extend it to supply rules of your own.
 * Their changes of offset must lie at least two days apart. A member that a subclass leaves out
 * throws when it is used.
 */
export abstract class Zone<IsValid extends boolean = DefaultValidity> {
  /** The kind of zone: `"iana"`, `"fixed"`, `"system"`, `"invalid"`, or a subclass's own. */
  get type(): IfValid<string, "invalid", IsValid> {
    return missing("type");
  }

  /** The name, such as `"Europe/Paris"` or `"UTC+3"`. */
  get name(): string {
    return missing("name");
  }

  /** The name in the style of the IANA database, such as `"Etc/GMT-3"` for `"UTC+3"`. */
  get ianaName(): string {
    return this.name;
  }

  /** Whether the offset is the same at every instant. */
  get isUniversal(): IfValid<boolean, false, IsValid> {
    return missing("isUniversal");
  }

  /** Whether the zone exists. */
  get isValid(): IfValid<true, false, IsValid> {
    return missing("isValid");
  }

  /** The offset from UTC in minutes. Old local mean times have a fraction. */
  offset(epochMs: number): number {
    return missing("offset");
  }

  /** What people call the offset at an instant, such as `"EST"`. */
  offsetName(epochMs: number, options: ZoneOffsetOptions): IfValid<string, null, IsValid> {
    return missing("offsetName");
  }

  /** The offset at an instant as text, such as `"+05:30"`. Throws for an unknown format. */
  formatOffset(epochMs: number, format: ZoneOffsetFormat): IfValid<string, "", IsValid> {
    return formatOffset(this.offset(epochMs), format) as IfValid<string, "", IsValid>;
  }

  /** Whether the other zone is the same one. */
  equals(other: Zone): IfValid<boolean, false, IsValid> {
    return missing("equals");
  }
}
