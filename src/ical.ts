export type { CalendarProblem } from "./features/ical/contents";
export type {
  CalendarChange,
  CalendarEvent,
  CalendarEventTime,
  CalendarPerson,
} from "./features/ical/event-input";
export type { CalendarOccurrence } from "./features/ical/occurrence";
export {
  readCalendar,
  type CalendarFile,
  type ReadCalendarOptions,
} from "./features/ical/read-calendar";
export { toVTimezone, type VTimezoneOptions } from "./features/ical/to-vtimezone";
export { writeCalendar, type WriteCalendarOptions } from "./features/ical/write-calendar";
