export {
  TimeOnly,
  type TimeOnlyDuration,
  type TimeOnlyISOOptions,
  type TimeOnlyMaybeValid,
  type TimeOnlyParseOptions,
  type TimeUnit,
  type TimeUnits,
} from "./time-only";
export type { DateOnlyInput } from "../date-only/date-input";
export type { ToDateTimeOptions } from "../date-only/date-only";
export { DateRange, type DateRangeMaybeValid } from "../date-range/date-range";
export { roundDuration, type RoundDurationOptions } from "../durations/round-duration";
export { toDuration } from "../durations/to-duration";
