import { ISO_WEEKS, type WeekRule } from "../calendar/week";
import { weekInfoOf } from "../intl/week-info";
import type { Locale } from "./locale";
import type { WeekSettings } from "./options";

/** A locale's week rules, or ISO's on a host that has none. */
export function weekSettingsOf({ weekSettings, locale }: Locale): WeekSettings {
  return weekSettings ?? (weekInfoOf(locale) as WeekSettings);
}

/** The locale's week rule if it is asked for, and ISO's otherwise. */
export function weekRuleOf(locale: Locale, useLocaleWeeks: boolean | undefined): WeekRule {
  return useLocaleWeeks ? weekSettingsOf(locale) : ISO_WEEKS;
}
