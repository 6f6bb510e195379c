import type { WeekRule } from "../calendar/week";
import { memoize } from "../core/cache";

/** How a locale numbers its weeks, and which days are its weekend. */
interface WeekInfo extends WeekRule {
  readonly weekend: number[];
}

/** Engines offer week information as a method, as a property, or not at all. */
interface LocaleWithWeeks extends Intl.Locale {
  weekInfo?: Partial<WeekInfo>;
  getWeekInfo?: () => Partial<WeekInfo>;
}

const ISO_WEEK_INFO: WeekInfo = { firstDay: 1, minimalDays: 4, weekend: [6, 7] };

/** The regions of CLDR whose first week needs four days. Newer engines no longer tell. */
const FOUR_DAY_REGIONS =
  /A[DTX]|B[EG]|C[HZ]|D[EK]|E[ES]|F[IJOR]|G[BFGIPR]|HU|I[EMST]|JE|L[ITU]|M[CQ]|N[LO]|P[LT]|R[EU]|S[EJKM]|VA/;

export function hostHasWeekInfo(): boolean {
  const prototype = Intl.Locale?.prototype ?? {};
  return "weekInfo" in prototype || "getWeekInfo" in prototype;
}

/** A locale's week rules, or ISO's on a host that has none. */
export const weekInfoOf = /* @__PURE__ */ memoize(256, (tag: string): WeekInfo => {
  if (!hostHasWeekInfo()) return ISO_WEEK_INFO;
  const locale: LocaleWithWeeks = new Intl.Locale(tag);
  const minimalDays = FOUR_DAY_REGIONS.test(locale.maximize().region ?? "") ? 4 : 1;
  return { ...ISO_WEEK_INFO, minimalDays, ...(locale.getWeekInfo?.() ?? locale.weekInfo) };
});
