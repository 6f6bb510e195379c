// Each is written out, since a bundler must keep any object that is built by spreading.

/** `5/6/2024` */
export const DATE_SHORT: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "numeric",
  day: "numeric",
};
/** `May 6, 2024` */
export const DATE_MED: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "short",
  day: "numeric",
};
/** `Mon, May 6, 2024` */
export const DATE_MED_WITH_WEEKDAY: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "short",
  day: "numeric",
  weekday: "short",
};
/** `May 6, 2024` */
export const DATE_FULL: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "long",
  day: "numeric",
};
/** `Monday, May 6, 2024` */
export const DATE_HUGE: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "long",
  day: "numeric",
  weekday: "long",
};

/** `7:08 PM` */
export const TIME_SIMPLE: Intl.DateTimeFormatOptions = { hour: "numeric", minute: "numeric" };
/** `7:08:09 PM` */
export const TIME_WITH_SECONDS: Intl.DateTimeFormatOptions = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
};
/** `7:08:09 PM EDT` */
export const TIME_WITH_SHORT_OFFSET: Intl.DateTimeFormatOptions = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  timeZoneName: "short",
};
/** `7:08:09 PM Eastern Daylight Time` */
export const TIME_WITH_LONG_OFFSET: Intl.DateTimeFormatOptions = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  timeZoneName: "long",
};
/** `19:08` */
export const TIME_24_SIMPLE: Intl.DateTimeFormatOptions = {
  hour: "numeric",
  minute: "numeric",
  hourCycle: "h23",
};
/** `19:08:09` */
export const TIME_24_WITH_SECONDS: Intl.DateTimeFormatOptions = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  hourCycle: "h23",
};
/** `19:08:09 EDT` */
export const TIME_24_WITH_SHORT_OFFSET: Intl.DateTimeFormatOptions = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  hourCycle: "h23",
  timeZoneName: "short",
};
/** `19:08:09 Eastern Daylight Time` */
export const TIME_24_WITH_LONG_OFFSET: Intl.DateTimeFormatOptions = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  hourCycle: "h23",
  timeZoneName: "long",
};

/** `5/6/2024, 7:08 PM` */
export const DATETIME_SHORT: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "numeric",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
};
/** `5/6/2024, 7:08:09 PM` */
export const DATETIME_SHORT_WITH_SECONDS: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "numeric",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
};
/** `May 6, 2024, 7:08 PM` */
export const DATETIME_MED: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
};
/** `May 6, 2024, 7:08:09 PM` */
export const DATETIME_MED_WITH_SECONDS: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
};
/** `Mon, May 6, 2024, 7:08 PM` */
export const DATETIME_MED_WITH_WEEKDAY: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "short",
  day: "numeric",
  weekday: "short",
  hour: "numeric",
  minute: "numeric",
};
/** `May 6, 2024 at 7:08 PM EDT` */
export const DATETIME_FULL: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "long",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  timeZoneName: "short",
};
/** `May 6, 2024 at 7:08:09 PM EDT` */
export const DATETIME_FULL_WITH_SECONDS: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "long",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  timeZoneName: "short",
};
/** `Monday, May 6, 2024 at 7:08 PM Eastern Daylight Time` */
export const DATETIME_HUGE: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "long",
  day: "numeric",
  weekday: "long",
  hour: "numeric",
  minute: "numeric",
  timeZoneName: "long",
};
/** `Monday, May 6, 2024 at 7:08:09 PM Eastern Daylight Time` */
export const DATETIME_HUGE_WITH_SECONDS: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "long",
  day: "numeric",
  weekday: "long",
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  timeZoneName: "long",
};

/** The presets that a macro letter stands for, by how often it is repeated. */
const MACROS: Record<string, Intl.DateTimeFormatOptions[] | undefined> = {
  D: [DATE_SHORT, DATE_MED, DATE_FULL, DATE_HUGE],
  t: [TIME_SIMPLE, TIME_WITH_SECONDS, TIME_WITH_SHORT_OFFSET, TIME_WITH_LONG_OFFSET],
  T: [TIME_24_SIMPLE, TIME_24_WITH_SECONDS, TIME_24_WITH_SHORT_OFFSET, TIME_24_WITH_LONG_OFFSET],
  f: [DATETIME_SHORT, DATETIME_MED, DATETIME_FULL, DATETIME_HUGE],
  F: [
    DATETIME_SHORT_WITH_SECONDS,
    DATETIME_MED_WITH_SECONDS,
    DATETIME_FULL_WITH_SECONDS,
    DATETIME_HUGE_WITH_SECONDS,
  ],
};

/** The preset behind a macro token such as `DD`. */
export function presetOfMacro(token: string): Intl.DateTimeFormatOptions | undefined {
  return MACROS[token[0]]?.[token.length - 1];
}
