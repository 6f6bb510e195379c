/** The time that a `Date` of any realm holds, or `NaN` for anything else. */
export function epochMsOfDate(date: unknown): number {
  return Object.prototype.toString.call(date) === "[object Date]" ? (date as Date).getTime() : NaN;
}
