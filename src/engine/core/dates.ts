/** The time that a `Date` of any realm holds, or `NaN` for anything else. */
export function epochMsOfDate(date: unknown): number {
  const isDate = date instanceof Date || Object.prototype.toString.call(date) === "[object Date]";
  return isDate ? (date as Date).getTime() : NaN;
}
