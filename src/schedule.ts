export type { DateOrTime, SameKind } from "./features/schedule/arguments";
export {
  BusinessCalendar,
  type BusinessCalendarOptions,
  type RollConvention,
} from "./features/schedule/business/business-calendar";
export {
  BusinessHours,
  type BusinessHoursOptions,
} from "./features/schedule/business/business-hours";
export type { DayList, DayListItem } from "./features/schedule/business/day-list";
export type { OpeningHours, Shift } from "./features/schedule/business/shifts";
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
