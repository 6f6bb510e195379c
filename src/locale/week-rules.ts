import { ISO_WEEKS, type WeekRule } from "../calendar/week";
import { memoize } from "../core/cache";
import type { Locale } from "./locale";
import type { WeekSettings } from "./options";

/** Engines offer week information as a method, as a property, or not at all. */
interface LocaleWithWeeks extends Intl.Locale {
  weekInfo?: Partial<WeekSettings>;
  getWeekInfo?: () => Partial<WeekSettings>;
}

const ISO_SETTINGS: WeekSettings = { firstDay: 1, minimalDays: 4, weekend: [6, 7] };

/** The regions of CLDR whose first week needs four days. Newer engines no longer tell. */
const FOUR_DAY_REGIONS =
  /A[DTX]|B[EG]|C[HZ]|D[EK]|E[ES]|F[IJOR]|G[BFGIPR]|HU|I[EMST]|JE|L[ITU]|M[CQ]|N[LO]|P[LT]|R[EU]|S[EJKM]|VA/;

export function hostHasWeekInfo(): boolean {
  const prototype = Intl.Locale?.prototype ?? {};
  return "weekInfo" in prototype || "getWeekInfo" in prototype;
}

const settingsByTag = memoize(256, (tag: string): WeekSettings => {
  const locale: LocaleWithWeeks = new Intl.Locale(tag);
  const minimalDays = FOUR_DAY_REGIONS.test(locale.maximize().region ?? "") ? 4 : 1;
  return { ...ISO_SETTINGS, minimalDays, ...(locale.getWeekInfo?.() ?? locale.weekInfo) };
});

/** A locale's week rules, or ISO's on a host that has none. */
export function weekSettingsOf({ weekSettings, locale }: Locale): WeekSettings {
  return weekSettings ?? (hostHasWeekInfo() ? settingsByTag(locale) : ISO_SETTINGS);
}

/** The locale's week rule if it is asked for, and ISO's otherwise. */
export function weekRuleOf(locale: Locale, useLocaleWeeks: boolean | undefined): WeekRule {
  return useLocaleWeeks ? weekSettingsOf(locale) : ISO_WEEKS;
}
