import type { ConversionMatrix } from "../../engine/arithmetic/matrices";
import type { DateTimeUnit } from "../../engine/core/units";
import type { NumberingSystem } from "../../engine/locale/options";

/**
 * The ratios between units. With `"casual"`, a year has 365 days and a month 30. With
 * `"longterm"`, they have their average lengths over 400 years.
 */
export type ConversionAccuracy = "casual" | "longterm";

/** Options for `diff`. */
export interface DiffOptions {
  /** The ratios between units. The default is `"casual"`. */
  conversionAccuracy?: ConversionAccuracy | undefined;
}

/** Options for making a `Duration`. */
export interface DurationOptions extends DiffOptions {
  /** A BCP 47 language tag, such as `"fr-CA"`. */
  locale?: string | undefined;
  /** The digits that text is written in. */
  numberingSystem?: NumberingSystem | undefined;
  /** Ratios of your own, such as 8 hours to a day. */
  matrix?: ConversionMatrix | undefined;
}

/** The amounts of a duration. Each may be negative or have a fraction. */
export interface DurationObjectUnits {
  /** Calendar years. */
  years?: number | undefined;
  /** Calendar quarters. */
  quarters?: number | undefined;
  /** Calendar months. */
  months?: number | undefined;
  /** Calendar weeks. */
  weeks?: number | undefined;
  /** Calendar days, which may not last 24 hours. */
  days?: number | undefined;
  /** Elapsed hours. */
  hours?: number | undefined;
  /** Elapsed minutes. */
  minutes?: number | undefined;
  /** Elapsed seconds. */
  seconds?: number | undefined;
  /** Elapsed milliseconds. */
  milliseconds?: number | undefined;
}

/** Amounts under plural or singular names. */
export interface DurationLikeObject
  extends DurationObjectUnits, Partial<Record<DateTimeUnit, number | undefined>> {}

/** A unit, in the singular or the plural. */
export type DurationUnit = keyof DurationLikeObject;

/** One unit or several. */
export type DurationUnits = DurationUnit | DurationUnit[];
