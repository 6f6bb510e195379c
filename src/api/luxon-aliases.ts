/** Further names that `@types/luxon` exports, and those of its own values, so that code written for it compiles. */

import type { DateTimeUnit } from "../engine/core/units";
import type { ToISOTimeOptions } from "../engine/format/iso";
import type { StringUnitLength } from "../engine/locale/options";
import type { DurationLike } from "./duration/duration";
import type { InfoUnitOptions } from "./info";
import type { StartOfOptions, ToObjectFields } from "./date-time/options";

export type { AnyDateTime } from "./date-time/date-time";
export type { AnyInterval } from "./interval/interval";
export type * from "./luxon-values";

/** The version of Luxon whose API this library offers. */
export const VERSION: string = "3.7.2";

/** Options for `Intl.DateTimeFormat`. */
export type DateTimeFormatOptions = Intl.DateTimeFormatOptions;
/** A preset, such as `DateTime.DATE_MED`. */
export type DateTimeFormatPreset = Intl.DateTimeFormatOptions;
/** How a preset shows a field. */
export type DateTimeFormatPresetValue = "numeric" | "short" | "long";
/** The length of an era's name. */
export type EraLength = StringUnitLength;
/** How hours are counted. */
export type HourCycle = "h11" | "h12" | "h23" | "h24";
/** The length of a number. */
export type NumberUnitLength = "numeric" | "2-digit";
/** Options for `endOf`. */
export type EndOfOptions = StartOfOptions;
/** Options for `hasSame`. */
export type HasSameOptions = StartOfOptions;
/** Options for `Interval#count`. */
export type CountOptions = StartOfOptions;
/** Options for calls that take the unit `"week"`. */
export type _UseLocaleWeekOption = StartOfOptions;
/** The fields that `toObject` gives. */
export type _ToObjectOutput<IncludeConfig extends boolean | undefined = undefined> =
  ToObjectFields<IncludeConfig>;
/** The name of a field that `toObject` gives. */
export type _ToObjectUnit = Exclude<DateTimeUnit, "quarter" | "week">;
/**
 * What stands for a duration.
 * @deprecated Use `DurationLike`.
 */
export type DurationInput = DurationLike;
/**
 * Options for `toISO`.
 * @deprecated Use `ToISOTimeOptions`.
 */
export type ISOTimeOptions = ToISOTimeOptions;
/**
 * Options for names.
 * @deprecated Use `InfoUnitOptions`.
 */
export type UnitOptions = InfoUnitOptions;
