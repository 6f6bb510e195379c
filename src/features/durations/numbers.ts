/** Tells a decimal mark from one that groups thousands. */

/** A locale's marks. */
export interface Marks {
  readonly group: string;
  readonly decimal: string;
}

/** Digits with marks between them. A space counts only before three digits. */
export const NUMBER = /\d+(?:[.,']\d+)*|\.\d+/y;
export const SPACED_NUMBER = /\d{1,3}(?: \d{3})+(?:[.,]\d+)?(?!\d)/y;

/** Thousands, or India's lakhs, and then any fraction after a different mark. */
const GROUPED = /^([1-9]\d{0,2}([.,' ])(?:(?:\d{3}\2)*|(?:\d\d\2)*)\d{3})(?:(?!\2)[.,](\d+))?$/;

/** The values that a number may have: none, one, or as a decimal and as thousands. */
export function readingsOf(text: string, marks: Marks | undefined): number[] {
  const decimal = +text.replace(",", ".");
  const [, whole, group, fraction = "0"] = GROUPED.exec(text) ?? [];
  if (!whole) return Number.isFinite(decimal) ? [decimal] : [];
  const grouped = +`${whole.replace(/\D/g, "")}.${fraction}`;
  if (!Number.isFinite(grouped)) return [];
  if (Number.isNaN(decimal) || group === marks?.group) return [grouped];
  return group === marks?.decimal ? [decimal] : [decimal, grouped];
}
