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

export * from "./api/luxon-names";
export type * from "./api/duration-options";
export type * from "./api/numbers";
export type * from "./core/validity";
export type * from "./locale/options";
export type { DateTimeMaybeValid, PickedDateTime } from "./api/date-time";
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
