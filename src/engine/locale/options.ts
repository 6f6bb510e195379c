/** A day of the week, from 1 for Monday to 7 for Sunday. */
export type WeekdayNumbers = 1 | 2 | 3 | 4 | 5 | 6 | 7;

/** A Unicode numbering system, such as `"arab"` or `"deva"`. */
export type NumberingSystem = string | undefined;

/** A Unicode calendar, such as `"buddhist"` or `"persian"`. */
export type CalendarSystem = string | undefined;

/** The length of a name: `"J"`, `"Jan"` or `"January"`. */
export type StringUnitLength = "narrow" | "short" | "long";

/** How weeks are counted, in place of the locale's own way. */
export interface WeekSettings {
  /** The day a week starts on. */
  firstDay: WeekdayNumbers;
  /** How many days of a new year its first week must hold. */
  minimalDays: WeekdayNumbers;
  /** The days of the weekend. */
  weekend: WeekdayNumbers[];
}

/** How a value is shown. */
export interface LocaleOptions {
  /** A BCP 47 language tag, such as `"fr-CA"`. */
  locale?: string | undefined;
  /** The calendar that text is written in. Fields and parsing stay Gregorian. */
  outputCalendar?: CalendarSystem | undefined;
  /** The digits that text is written and read in. */
  numberingSystem?: NumberingSystem | undefined;
  /** The rules for local weeks. */
  weekSettings?: WeekSettings | undefined;
}

/** Options whose `locale` may also be a priority list, of which the first supported one is used. */
export type WithLocaleList<Options> = Omit<Options, "locale"> & {
  /** A BCP 47 language tag, or several in order of preference. */
  locale?: string | readonly string[] | undefined;
};
