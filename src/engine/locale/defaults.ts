import { SYSTEM_ZONE } from "../zone/system-zone";
import type { Zone } from "../zone/zone";
import type { Wordbook } from "./locale";
import type { WeekSettings } from "./options";

/** What a call falls back on where its options are silent. */
export interface Defaults {
  now: () => number;
  zone: Zone;
  locale: string | readonly string[] | null;
  numberingSystem: string | null;
  outputCalendar: string | null;
  weekSettings: WeekSettings | null;
  words: Wordbook | undefined;
  twoDigitCutoffYear: number;
  throwOnInvalid: boolean | undefined;
}

/** The defaults that `Settings` edits. A toolkit lays its own over them. */
export const globalDefaults: Defaults = {
  now: () => Date.now(),
  zone: SYSTEM_ZONE,
  locale: null,
  numberingSystem: null,
  outputCalendar: null,
  weekSettings: null,
  words: undefined,
  twoDigitCutoffYear: 60,
  throwOnInvalid: undefined,
};
