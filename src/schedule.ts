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
export {
  FiscalCalendar,
  type FiscalCalendarOptions,
  type FiscalDate,
  type FiscalPeriod,
} from "./features/schedule/periods/fiscal-calendar";
export type { PeriodGroups } from "./features/schedule/periods/group";
export { Periods, type PeriodsOptions } from "./features/schedule/periods/periods";
export { describeRecurrence } from "./features/schedule/recurrence/describe";
export {
  Recurrence,
  type RecurrenceOptions,
  type RecurrenceSearchOptions,
} from "./features/schedule/recurrence/recurrence";
export type {
  NthWeekday,
  RecurrenceFrequency,
  RecurrenceRule,
} from "./features/schedule/recurrence/rule";
export { freeSlots, type FreeSlotsOptions } from "./features/schedule/slots/free-slots";
export { IntervalSet, type IntervalList } from "./features/schedule/slots/interval-set";
export {
  nextWeekday,
  nthWeekdayOfMonth,
  previousWeekday,
  type WeekdayOptions,
} from "./features/schedule/weekdays";
