/** The one way by which an instant reaches an `Intl.DateTimeFormat`. */

/** Fake timers wrap `Intl.DateTimeFormat`, and some take the number 0 for "now". A `Date` is safe. */
export function forIntl(epochMs: number): number | Date {
  return epochMs || new Date(epochMs);
}

/** What a formatter writes for an instant. */
export function textAt(formatter: Intl.DateTimeFormat, epochMs: number): string {
  return formatter.format(forIntl(epochMs));
}

/** What a formatter writes for the time between two instants. */
export function rangeText(formatter: Intl.DateTimeFormat, startMs: number, endMs: number): string {
  return formatter.formatRange(forIntl(startMs), forIntl(endMs));
}
