/** The whole numbers from 0 up to, but not including, `End`. */
type Below<End extends number, Found extends number[] = []> = Found["length"] extends End
  ? Found[number]
  : Below<End, [...Found, Found["length"]]>;

/** 1 to 4. */
export type QuarterNumbers = 1 | 2 | 3 | 4;
/** 1 to 12. */
export type MonthNumbers = Exclude<Below<13>, 0>;
/** 1 to 53. */
export type WeekNumbers = Exclude<Below<54>, 0>;
/** 1 to 31. */
export type DayNumbers = Exclude<Below<32>, 0>;
/** 0 to 23. */
export type HourNumbers = Below<24>;
/** 0 to 59. */
export type MinuteNumbers = Below<60>;
/** 0 to 59. */
export type SecondNumbers = Below<60>;
/** The lengths that a month can have. */
export type PossibleDaysInMonth = 28 | 29 | 30 | 31;
/** The lengths that a year can have. */
export type PossibleDaysInYear = 365 | 366;
/** The lengths that a week year can have. */
export type PossibleWeeksInYear = 52 | 53;
