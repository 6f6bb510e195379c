export type { DateOrTime, SameKind } from "./features/schedule/arguments";
export { Recurrence, type RecurrenceOptions } from "./features/schedule/recurrence/recurrence";
export type {
  NthWeekday,
  RecurrenceFrequency,
  RecurrenceRule,
} from "./features/schedule/recurrence/rule";
export {
  nextWeekday,
  nthWeekdayOfMonth,
  previousWeekday,
  type WeekdayOptions,
} from "./features/schedule/weekdays";
