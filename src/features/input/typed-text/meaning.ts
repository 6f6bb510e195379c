import type { Locale } from "../../../engine/locale/locale";

/** What years are counted from. */
export interface Era {
  /** The `Intl` calendar that the whole date is in. */
  readonly calendar: string;
  /** The Gregorian year of the era's year 1, if the era is counted apart from its calendar. */
  readonly firstYear?: number;
  readonly countsBack?: boolean;
}

/** All that a word can mean. Spanish "mar" is both a month and a weekday. */
export interface WordMeaning {
  months: number[];
  weekdays: number[];
  /** The calendar of the month, if that is not the Gregorian. */
  calendar?: string;
  /**
   * The locale whose calendar applies to a year beside this month, as Thai does beside Thai months.
   */
  yearsAsIn?: Locale;
  /** Whether English has the word. */
  isEnglish?: boolean;
  /** Whether the locale in use has the word. */
  isLocal?: boolean;
  /** 0 before noon, and 1 after. */
  meridiem?: number;
  /** The hours of a part of the day, such as "in the evening". */
  hours?: number[];
  era?: Era;
  /** Whether it is the locale's word for GMT. */
  isGMT?: boolean;
  /**
   * Set on a filler word, which says nothing itself: "of" belongs to a date, and "at" to a time.
   */
  joins?: "date" | "time";
  /** Whether a filler may be the last word of a date, as Russian "г." is. */
  mayEndDate?: boolean;
  /** Whether a filler may be the last word of a time, as Hungarian "-kor" is. */
  mayEndTime?: boolean;
}
