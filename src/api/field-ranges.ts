/** 1 to 4. */
export type QuarterNumbers = 1 | 2 | 3 | 4;
/** 1 to 12. */
export type MonthNumbers = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;
/** 1 to 53. */
// prettier-ignore
export type WeekNumbers =
  | DayNumbers
  | 32 | 33 | 34 | 35 | 36 | 37 | 38 | 39 | 40 | 41 | 42 | 43 | 44 | 45 | 46
  | 47 | 48 | 49 | 50 | 51 | 52 | 53;
/** 1 to 31. */
// prettier-ignore
export type DayNumbers =
  | MonthNumbers
  | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27
  | 28 | 29 | 30 | 31;
/** 0 to 23. */
export type HourNumbers = 0 | MonthNumbers | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23;
/** 0 to 59. */
export type MinuteNumbers = 0 | WeekNumbers | 54 | 55 | 56 | 57 | 58 | 59;
/** 0 to 59. */
export type SecondNumbers = MinuteNumbers;
/** The lengths that a month can have. */
export type PossibleDaysInMonth = 28 | 29 | 30 | 31;
/** The lengths that a year can have. */
export type PossibleDaysInYear = 365 | 366;
/** The lengths that a week year can have. */
export type PossibleWeeksInYear = 52 | 53;
