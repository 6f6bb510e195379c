type Preset = Intl.DateTimeFormatOptions;

const numeric = "numeric";
const short = "short";
const long = "long";

export const DATE_SHORT: Preset = { year: numeric, month: numeric, day: numeric };
export const DATE_MED: Preset = { ...DATE_SHORT, month: short };
export const DATE_MED_WITH_WEEKDAY: Preset = { ...DATE_MED, weekday: short };
export const DATE_FULL: Preset = { ...DATE_SHORT, month: long };
export const DATE_HUGE: Preset = { ...DATE_FULL, weekday: long };

const shortZone: Preset = { timeZoneName: short };
const longZone: Preset = { timeZoneName: long };
const minutes: Preset = { hour: numeric, minute: numeric };
const seconds: Preset = { ...minutes, second: numeric };

export const TIME_SIMPLE: Preset = { ...minutes };
export const TIME_WITH_SECONDS: Preset = { ...seconds };
export const TIME_WITH_SHORT_OFFSET: Preset = { ...seconds, ...shortZone };
export const TIME_WITH_LONG_OFFSET: Preset = { ...seconds, ...longZone };
export const TIME_24_SIMPLE: Preset = { ...minutes, hourCycle: "h23" };
export const TIME_24_WITH_SECONDS: Preset = { ...seconds, hourCycle: "h23" };
export const TIME_24_WITH_SHORT_OFFSET: Preset = { ...TIME_24_WITH_SECONDS, ...shortZone };
export const TIME_24_WITH_LONG_OFFSET: Preset = { ...TIME_24_WITH_SECONDS, ...longZone };

export const DATETIME_SHORT: Preset = { ...DATE_SHORT, ...minutes };
export const DATETIME_SHORT_WITH_SECONDS: Preset = { ...DATE_SHORT, ...seconds };
export const DATETIME_MED: Preset = { ...DATE_MED, ...minutes };
export const DATETIME_MED_WITH_SECONDS: Preset = { ...DATE_MED, ...seconds };
export const DATETIME_MED_WITH_WEEKDAY: Preset = { ...DATE_MED_WITH_WEEKDAY, ...minutes };
export const DATETIME_FULL: Preset = { ...DATE_FULL, ...minutes, ...shortZone };
export const DATETIME_FULL_WITH_SECONDS: Preset = { ...DATE_FULL, ...seconds, ...shortZone };
export const DATETIME_HUGE: Preset = { ...DATE_HUGE, ...minutes, ...longZone };
export const DATETIME_HUGE_WITH_SECONDS: Preset = { ...DATE_HUGE, ...seconds, ...longZone };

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
