import { ISO_WEEKS, type WeekInfo } from "../calendar/week";
import { memoize } from "../core/cache";
import { construct } from "./safe-errors";

/** Engines offer week information as a method, as a property, or not at all. */
interface LocaleWithWeeks extends Intl.Locale {
  weekInfo?: Partial<WeekInfo>;
  getWeekInfo?: () => Partial<WeekInfo>;
}

/** The regions of CLDR whose first week needs four days. Newer engines no longer tell. */
const FOUR_DAY_REGIONS =
  /A[DTX]|B[EG]|C[HZ]|D[EK]|E[ES]|F[IJOR]|G[BFGIPR]|HU|I[EMST]|JE|L[ITU]|M[CQ]|N[LO]|P[LT]|R[EU]|S[EJKM]|VA/;

export function hostHasWeekInfo(): boolean {
  const prototype = Intl.Locale?.prototype ?? {};
  return "weekInfo" in prototype || "getWeekInfo" in prototype;
}

/** A locale's week rules, or ISO's on a host that has none. */
export const weekInfoOf = /* @__PURE__ */ memoize(256, (tag: string): WeekInfo => {
  if (!hostHasWeekInfo()) return ISO_WEEKS;
  const locale: LocaleWithWeeks = construct(Intl.Locale, tag, {});
  const minimalDays = FOUR_DAY_REGIONS.test(locale.maximize().region ?? "") ? 4 : 1;
  return { ...ISO_WEEKS, minimalDays, ...(locale.getWeekInfo?.() ?? locale.weekInfo) };
});
