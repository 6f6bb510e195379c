export { DateTime } from "./api/date-time";
export { Duration } from "./api/duration";
export { Info } from "./api/info";
export { Interval } from "./api/interval";
export { Settings } from "./api/settings";
export { FixedOffsetZone } from "./zone/fixed-offset-zone";
export { IANAZone } from "./zone/iana-zone";
export { InvalidZone } from "./zone/invalid-zone";
export { SystemZone } from "./zone/system-zone";
export { Zone } from "./zone/zone";

export { toDateOnly, toDateTime, type CoerceOptions, type DateLike } from "./coerce/coerce";
export type { DateOrder } from "./coerce/date-parts";
export {
  DateOnly,
  type DateOnlyDuration,
  type DateOnlyMaybeValid,
  type DateUnit,
} from "./date-only/date-only";

export {
  fromHTMLDateTime,
  toHTMLDateTime,
  type HTMLOptions,
  type HTMLPrecision,
} from "./html/date-time";
export { fromHTMLDuration, toHTMLDuration } from "./html/duration";
export { humanize, type HumanizeOptions, type HumanizeThresholds } from "./humanize/humanize";
export { fromPacked, toPacked, type PackedOptions, type PackedPart } from "./integers/packed";
export { fromTicks, toTicks } from "./integers/ticks";
export {
  dayjsDialect,
  dotnetDialect,
  nodeDatetimeDialect,
  phpDialect,
  turboCommonsDialect,
} from "./patterns/dialects";
export { Pattern, type PatternParseOptions } from "./patterns/pattern";
export type { Dialect } from "./patterns/translate";
export { shiftedClock } from "./timed/shifted-clock";
export { TimedNumber, type TimedNumberJSON, type TimedNumberOptions } from "./timed/timed-number";
export { TimedState, type TimedStateJSON, type TimedStateOptions } from "./timed/timed-state";
export {
  createToolkit,
  type Toolkit,
  type ToolkitDateTime,
  type ToolkitOptions,
} from "./toolkit/toolkit";
export type { LocaleWords, Words } from "./toolkit/words";

export * from "./api/luxon-names";
export type * from "./api/duration-options";
export type * from "./api/numbers";
export type * from "./core/validity";
export type * from "./locale/options";
export type * from "./api/date-time-types";
export type { DurationLike, DurationMaybeValid } from "./api/duration";
export type {
  Features,
  InfoCalendarOptions,
  InfoOptions,
  InfoUnitOptions,
  UnitLength,
} from "./api/info";
export type { DateInput, IntervalMaybeValid, IntervalObject } from "./api/interval";
export type {
  DateObjectUnits,
  DateTimeJSOptions,
  DateTimeOptions,
  DateUnits,
  EarlyFieldOptions,
  IsBetweenOptions,
  ResolvedLocaleOptions,
  StartOfOptions,
  TokenParser,
  ToObjectOutput,
  ToRelativeCalendarOptions,
  ToRelativeOptions,
  ToRelativeUnit,
  ZoneOptions,
} from "./api/options";
export type { ConversionMatrix } from "./arithmetic/matrices";
export type { RoundOptions } from "./arithmetic/round";

export type { DateTimeUnit } from "./core/units";
export type { DurationFormatOptions, ToHumanDurationOptions } from "./format/duration";
export type {
  ToISODateOptions,
  ToISOFormat,
  ToISOTimeDurationOptions,
  ToISOTimeOptions,
} from "./format/iso";
export type { ToSQLOptions } from "./format/protocols";
export type { Rounding } from "./format/relative";
export type { ExplainedFormat } from "./parse/explain";
export type { ZoneOffsetFormat } from "./zone/offset-text";
export type { Disambiguation, DisambiguationOptions } from "./zone/wall-time";
export type { ZoneMaybeValid, ZoneOffsetOptions } from "./zone/zone";
