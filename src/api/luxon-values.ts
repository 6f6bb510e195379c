/** Minimal types for the values of Luxon and Temporal, so that programs can pass them to us. */

import type { DateTimeUnit } from "../engine/core/units";

/** A `DateTime` made by Luxon. */
export interface LuxonDateTime {
  /** Whether the value is valid. */
  readonly isValid: boolean;
  /** The name of its zone. */
  readonly zoneName: string | null;
  /** Its instant. */
  toMillis(): number;
}

/** A `Duration` made by Luxon. */
export interface LuxonDuration extends Readonly<Record<`${DateTimeUnit}s`, number>> {
  /** Whether the value is valid. */
  readonly isValid: boolean;
}

/** A `Zone` made by Luxon. */
export interface LuxonZone {
  /** Its name. */
  readonly name: string;
  /** Its offset in minutes at an instant. */
  offset(epochMs: number): number;
}

/** An `Interval` made by Luxon. */
export interface LuxonInterval {
  /** Whether the value is valid. */
  readonly isValid: boolean;
  /** Its start. */
  readonly start: LuxonDateTime | null;
  /** Its end. */
  readonly end: LuxonDateTime | null;
}

/** A `Temporal.ZonedDateTime` or a `Temporal.Instant`. */
export interface TemporalInstant {
  /** Its instant. */
  readonly epochNanoseconds: bigint;
}

/** Options whose `base` may also be Luxon's. The named types stay narrow, for programs that read them. */
export type WithLuxonBase<Options extends { base?: unknown }> = Omit<Options, "base"> & {
  base?: Options["base"] | LuxonDateTime;
};
