/** Text that `Intl.DateTimeFormat` writes. */

import { memoizePair } from "../core/cache";
import { MAX_EPOCH_MS } from "../core/limits";
import type { Locale } from "../locale/locale";
import { wallFormatter } from "../locale/names";
import { formatterFor } from "../intl/date-time-format";
import { offsetMsAt, wallMsOf, type ZonedTime } from "../zone/zoned-time";
import { hasEtcName } from "./iso";
import { styleOf, type Style } from "./style";

type Options = Intl.DateTimeFormatOptions;

/** A style in a locale. */
interface Display {
  readonly locale: Locale;
  readonly options: Options;
  /** Shows wall times. One serves every zone, as long as the zone itself is not shown. */
  readonly wall: Intl.DateTimeFormat;
  readonly showsZone: boolean;
  /** See `altersSpaces`, which fills it in. */
  altersSpaces?: boolean;
}

const join = (parts: { value: string }[]): string => parts.map((part) => part.value).join("");

const displayOf = memoizePair(256, ({ options }: Style, locale: Locale): Display => {
  const showsZone = !!options.timeZoneName || /long|full/.test(`${options.timeStyle}`);
  return { locale, options, wall: wallFormatter(locale, options), showsZone };
});

/**
 * Whether this engine's `format` differs from its parts, in the kind of space before "PM". It is
 * asked only when it matters, since V8 aborts on the parts of a few patterns.
 */
function altersSpaces(display: Display): boolean {
  return (display.altersSpaces ??= display.wall.format(0) !== join(display.wall.formatToParts(0)));
}

const formatterInZone = memoizePair(512, (timeZone: string, { locale, options }: Display) =>
  formatterFor(locale.intlTag, { ...options, timeZone }),
);

/** Whether `Intl` can show the time's zone. It is not asked for UTC, which keeps its short name. */
function isKnownToIntl({ timeZone: { type }, offsetMs }: ZonedTime): boolean {
  return type === "fixed"
    ? !!offsetMs && hasEtcName(offsetMs)
    : type === "iana" || type === "system";
}

/** A formatter for instants in the time's zone, if `Intl` has that zone. */
function zonedFormatter(time: ZonedTime, display: Display): Intl.DateTimeFormat | undefined {
  const { locale, options } = display;
  const zone = time.timeZone;
  if (options.timeZone) return formatterInZone(options.timeZone, display);
  if (zone.type === "system")
    return formatterFor(locale.intlTag, { ...options, hostZone: zone.name });
  return isKnownToIntl(time) ? formatterInZone(zone.ianaName, display) : undefined;
}

function needsZone(time: ZonedTime, { showsZone, options }: Display): boolean {
  return showsZone || !!options.timeZone || Math.abs(wallMsOf(time)) > MAX_EPOCH_MS;
}

/** Puts the zone's own name where the wall formatter wrote "UTC". */
function nameZone<Part extends Intl.DateTimeFormatPart>(
  parts: Part[],
  time: ZonedTime,
  { options, locale }: Display,
): Part[] {
  for (const part of parts) {
    if (part.type !== "timeZoneName") continue;
    const format = options.timeZoneName as "short" | "long";
    part.value = time.timeZone.offsetName(time.epochMs, { format, locale: locale.locale }) ?? "";
  }
  return parts;
}

export function localizedParts(
  time: ZonedTime,
  locale: Locale,
  options: Options,
): Intl.DateTimeFormatPart[] {
  const display = displayOf(styleOf(options), locale);
  const zoned = needsZone(time, display) && zonedFormatter(time, display);
  const parts = zoned
    ? zoned.formatToParts(time.epochMs)
    : nameZone(display.wall.formatToParts(wallMsOf(time)), time, display);
  return locale.words?.reword(locale, parts, time, options) ?? parts;
}

export function localizedText(time: ZonedTime, locale: Locale, options: Options): string {
  const display = displayOf(styleOf(options), locale);
  if (!locale.words) {
    if (needsZone(time, display)) {
      const zoned = zonedFormatter(time, display);
      if (zoned) return zoned.format(time.epochMs);
    } else if (isKnownToIntl(time) || !altersSpaces(display)) {
      return display.wall.format(wallMsOf(time));
    }
  }
  // Luxon joins the parts for zones that Intl lacks, and users' snapshots hold those spaces.
  return join(localizedParts(time, locale, options));
}

/** A range, in the zone of its start. */
export function localizedRange(
  start: ZonedTime,
  endMs: number,
  locale: Locale,
  options: Options,
): string {
  const display = displayOf(styleOf(options), locale);
  const zoned = zonedFormatter(start, display);
  if (zoned) return zoned.formatRange(start.epochMs, endMs);
  const walls = [wallMsOf(start), endMs + offsetMsAt(start.timeZone, endMs)] as const;
  return display.showsZone && start.timeZone.name !== "UTC"
    ? join(nameZone(display.wall.formatRangeToParts(...walls), start, display))
    : display.wall.formatRange(...walls);
}
