/** Text for people, in the words of `Intl`: looked up where that is safe, and else asked for. */

import type { Locale } from "../locale/locale";
import { offsetMsAt, wallMsOf, type ZonedTime } from "../zone/zoned-time";
import { displayOf, nameZone, partsByIntl, textByIntl, zonedFormatter } from "./display";
import { join } from "../intl/date-time-format";
import { learntParts, learntText } from "./learnt";

type Options = Intl.DateTimeFormatOptions;

export function localizedText(time: ZonedTime, locale: Locale, options: Options): string {
  const display = displayOf(options, locale);
  return learntText(time, display) ?? textByIntl(time, display);
}

export function localizedParts(
  time: ZonedTime,
  locale: Locale,
  options: Options,
): Intl.DateTimeFormatPart[] {
  const display = displayOf(options, locale);
  return learntParts(time, display) ?? partsByIntl(time, display);
}

/** A range, in the zone of its start. */
export function localizedRange(
  start: ZonedTime,
  endMs: number,
  locale: Locale,
  options: Options,
): string {
  const display = displayOf(options, locale);
  const zoned = zonedFormatter(start, display);
  if (zoned) return zoned.formatRange(start.epochMs, endMs);
  const walls = [wallMsOf(start), endMs + offsetMsAt(start.wallZone, endMs)] as const;
  return display.showsZone && start.wallZone.name !== "UTC"
    ? join(nameZone(display.wallFormatter.formatRangeToParts(...walls), start, display))
    : display.wallFormatter.formatRange(...walls);
}
