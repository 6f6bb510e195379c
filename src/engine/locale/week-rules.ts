import { ISO_WEEKS, type WeekRule } from "../calendar/week";
import { weekInfoOf } from "../intl/week-info";
import { checkWeekSettings, chooseTag, type Locale, type LocaleRequest } from "./locale";
import type { WeekSettings } from "./options";

/** A locale's week rules, or ISO's on a host that has none. */
export function weekSettingsOf({ weekSettings, locale }: Locale): WeekSettings {
  return weekSettings ?? (weekInfoOf(locale) as WeekSettings);
}

/** The locale's week rule if it is asked for, and ISO's otherwise. */
export function weekRuleOf(locale: Locale, useLocaleWeeks: boolean | undefined): WeekRule {
  return useLocaleWeeks ? weekSettingsOf(locale) : ISO_WEEKS;
}

/** The week rule that options ask for, found without the rest of a `Locale`. */
export function requestedWeekRule(options: LocaleRequest, defaults: LocaleRequest): WeekRule {
  const settings = checkWeekSettings(options.weekSettings || defaults.weekSettings);
  return settings ?? weekInfoOf(chooseTag(options.locale || defaults.locale));
}
