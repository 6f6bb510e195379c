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
export interface Meaning {
  months: number[];
  weekdays: number[];
  /** The calendar of the month, if that is not the Gregorian. */
  calendar?: string;
  /** The locale that counts the years beside this month, whichever was asked for. */
  yearsAsIn?: Locale;
  /** Whether English, and whether the locale in use, has the word. */
  isEnglish?: boolean;
  isLocal?: boolean;
  /** 0 before noon, and 1 after. */
  meridiem?: number;
  /** The hours of a part of the day, such as "in the evening". */
  hours?: number[];
  era?: Era;
  /** Whether it is the locale's word for GMT. */
  isGMT?: boolean;
  /** What a word without a meaning of its own belongs to, as "of" and "at" do. */
  joins?: "date" | "time";
}
