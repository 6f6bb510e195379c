/** Localized text that `Intl` writes on each call: the wall time, with the zone's name put in. */

import { MAX_EPOCH_MS } from "../core/limits";
import { textAt } from "../intl/instants";
import { joinParts, partsAt } from "../intl/parts";
import type { Locale } from "../locale/locale";
import { wallMsOf, type ZonedTime } from "../zone/zoned-time";
import { displayOf, followsMoon, type Display } from "./display";
import { isNamedByIntl, shownTime, shownZoneName, zonedFormatter } from "./display-zone";

/**
 * The wall formatter cannot serve if it is unknown where the zone's name stands, or if the date
 * depends on the instant. Nor can it at the very ends of the range of `Date`, where a wall time can
 * lie outside that range.
 */
function zonedIfNeeded(time: ZonedTime, display: Display): Intl.DateTimeFormat | undefined {
  const isNeeded =
    (display.showsZone && !display.zonePart) ||
    followsMoon(display) ||
    Math.abs(wallMsOf(time)) > MAX_EPOCH_MS;
  return isNeeded ? zonedFormatter([time], display) : undefined;
}

export function partsByIntl(time: ZonedTime, display: Display): Intl.DateTimeFormatPart[] {
  const { locale, options, wallFormatter, zonePart } = display;
  const zoned = zonedIfNeeded(time, display);
  const parts = zoned ? partsAt(zoned, time.epochMs) : partsAt(wallFormatter, wallMsOf(time));
  for (const part of parts) {
    if (zonePart && part.type === "timeZoneName") {
      part.value = shownZoneName(time, display, zonePart.naming);
    }
  }
  return locale.words?.reword(locale, parts, time, options) ?? parts;
}

export function textByIntl(time: ZonedTime, display: Display): string {
  const { locale, wallFormatter, zonePart } = display;
  // Some engines use another kind of space in parts than in text. Luxon joins the parts for zones
  // that Intl lacks, and users' snapshots hold those spaces.
  if (locale.words || !isNamedByIntl(time)) return joinParts(partsByIntl(time, display));

  const zoned = zonedIfNeeded(time, display);
  if (zoned) return textAt(zoned, time.epochMs);
  const text = textAt(wallFormatter, wallMsOf(time));
  if (!zonePart) return text;
  return text.replace(zonePart.utcName, () => shownZoneName(time, display, zonePart.naming));
}

/** What `localizedText` gives, with less code and less speed. */
export function localizedTextByIntl(
  time: ZonedTime,
  locale: Locale,
  options: Intl.DateTimeFormatOptions,
): string {
  const display = displayOf(options, locale);
  return textByIntl(shownTime(time, options, display), display);
}
