/** The only code that asks an `Intl.DateTimeFormat` for parts. */

import { forIntl } from "./instants";

/** The parts of what a formatter writes for an instant. */
export function partsAt(
  formatter: Intl.DateTimeFormat,
  epochMs: number,
): Intl.DateTimeFormatPart[] {
  return formatter.formatToParts(forIntl(epochMs));
}
