// Each is written out, since a bundler must keep any object that is built by spreading.
type Preset = Intl.DateTimeFormatOptions;

export const DATE_SHORT: Preset = { year: "numeric", month: "numeric", day: "numeric" };
export const DATE_MED: Preset = { year: "numeric", month: "short", day: "numeric" };
export const DATE_MED_WITH_WEEKDAY: Preset = {
  year: "numeric",
  month: "short",
  day: "numeric",
  weekday: "short",
};
export const DATE_FULL: Preset = { year: "numeric", month: "long", day: "numeric" };
export const DATE_HUGE: Preset = {
  year: "numeric",
  month: "long",
  day: "numeric",
  weekday: "long",
};

export const TIME_SIMPLE: Preset = { hour: "numeric", minute: "numeric" };
export const TIME_WITH_SECONDS: Preset = { hour: "numeric", minute: "numeric", second: "numeric" };
export const TIME_WITH_SHORT_OFFSET: Preset = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  timeZoneName: "short",
};
export const TIME_WITH_LONG_OFFSET: Preset = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  timeZoneName: "long",
};
export const TIME_24_SIMPLE: Preset = { hour: "numeric", minute: "numeric", hourCycle: "h23" };
export const TIME_24_WITH_SECONDS: Preset = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  hourCycle: "h23",
};
export const TIME_24_WITH_SHORT_OFFSET: Preset = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  hourCycle: "h23",
  timeZoneName: "short",
};
export const TIME_24_WITH_LONG_OFFSET: Preset = {
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  hourCycle: "h23",
  timeZoneName: "long",
};

export const DATETIME_SHORT: Preset = {
  year: "numeric",
  month: "numeric",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
};
export const DATETIME_SHORT_WITH_SECONDS: Preset = {
  year: "numeric",
  month: "numeric",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
};
export const DATETIME_MED: Preset = {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
};
export const DATETIME_MED_WITH_SECONDS: Preset = {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
};
export const DATETIME_MED_WITH_WEEKDAY: Preset = {
  year: "numeric",
  month: "short",
  day: "numeric",
  weekday: "short",
  hour: "numeric",
  minute: "numeric",
};
export const DATETIME_FULL: Preset = {
  year: "numeric",
  month: "long",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  timeZoneName: "short",
};
export const DATETIME_FULL_WITH_SECONDS: Preset = {
  year: "numeric",
  month: "long",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
  timeZoneName: "short",
};
export const DATETIME_HUGE: Preset = {
  year: "numeric",
  month: "long",
  day: "numeric",
  weekday: "long",
  hour: "numeric",
  minute: "numeric",
  timeZoneName: "long",
};
export const DATETIME_HUGE_WITH_SECONDS: Preset = {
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
const MACROS: Record<string, Preset[] | undefined> = {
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
export function presetOfMacro(token: string): Preset | undefined {
  return MACROS[token[0]]?.[token.length - 1];
}
