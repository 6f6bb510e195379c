/** Text that `Intl.DateTimeFormat` writes. */

import { memoize } from "../core/cache";
import { MAX_EPOCH_MS } from "../core/limits";
import { MINUTE_MS } from "../core/units";
import type { Locale } from "../locale/locale";
import { formatterFor, hasReadableParts, join } from "../intl/date-time-format";
import { hostZoneName } from "../intl/host";
import { fixedZoneName } from "../zone/offset-text";
import { wallMsOf, type ZonedTime } from "../zone/zoned-time";
import { hasEtcName, ianaNameOf } from "./iso";
import { styleOf, type Style } from "./style";

type Options = Intl.DateTimeFormatOptions;

/** A style in a locale. */
export interface Display {
  readonly locale: Locale;
  readonly options: Options;
  /** Shows wall times. One serves every zone, as long as the zone itself is not shown. */
  readonly wallFormatter: Intl.DateTimeFormat;
  readonly showsZone: boolean;
}

const displayOfStyle = /* @__PURE__ */ memoize(
  256,
  ({ options }: Style, locale: Locale): Display => {
    return {
      locale,
      options,
      wallFormatter: formatterFor(locale.intlTag, { ...options, timeZone: "UTC" }),
      showsZone: !!options.timeZoneName || /long|full/.test(`${options.timeStyle}`),
    };
  },
);

export function displayOf(options: Options, locale: Locale): Display {
  return displayOfStyle(styleOf(options), locale);
}

const formatterInZone = /* @__PURE__ */ memoize(
  512,
  (timeZone: string, { locale, options }: Display) =>
    formatterFor(locale.intlTag, { ...options, timeZone }),
);

const formatterInHostZone = /* @__PURE__ */ memoize(
  256,
  (hostZone: string, { locale, options }: Display) =>
    formatterFor(locale.intlTag, { ...options, hostZone }),
);

/** Whether `Intl` can show the time's zone. It is not asked for UTC, which keeps its short name. */
export function isKnownToIntl({ wallZone: { type }, offsetMs }: ZonedTime): boolean {
  return type === "fixed"
    ? !!offsetMs && hasEtcName(offsetMs)
    : type === "iana" || type === "system";
}

/** A formatter for instants in the time's zone, if `Intl` has that zone. */
export function zonedFormatter(time: ZonedTime, display: Display): Intl.DateTimeFormat | undefined {
  if (display.options.timeZone) return formatterInZone(display.options.timeZone, display);
  if (time.wallZone.type === "system") return formatterInHostZone(hostZoneName(), display);
  return isKnownToIntl(time) ? formatterInZone(ianaNameOf(time), display) : undefined;
}

/** `zonedFormatter`, unless the wall formatter will do. */
function formatterIfNeeded(time: ZonedTime, display: Display): Intl.DateTimeFormat | undefined {
  const needsZone =
    display.showsZone || display.options.timeZone || Math.abs(wallMsOf(time)) > MAX_EPOCH_MS;
  if (needsZone) return zonedFormatter(time, display);
}

/** The name that a zone which `Intl` lacks gives itself. */
export function ownZoneName(time: ZonedTime, { options, locale }: Display): string | null {
  const format = options.timeZoneName as "short" | "long";
  // The plain zones of the functions cannot name themselves.
  return time.wallZone.offsetName === undefined
    ? fixedZoneName(time.offsetMs / MINUTE_MS)
    : time.wallZone.offsetName(time.epochMs, { format, locale: locale.locale });
}

/** Puts the zone's own name where the wall formatter wrote "UTC". */
export function nameZone<Part extends Intl.DateTimeFormatPart>(
  parts: Part[],
  time: ZonedTime,
  display: Display,
): Part[] {
  for (const part of parts) {
    if (part.type === "timeZoneName") part.value = ownZoneName(time, display) ?? "";
  }
  return parts;
}

export function partsByIntl(time: ZonedTime, display: Display): Intl.DateTimeFormatPart[] {
  const zoned = formatterIfNeeded(time, display);
  const parts = zoned
    ? zoned.formatToParts(time.epochMs)
    : nameZone(display.wallFormatter.formatToParts(wallMsOf(time)), time, display);
  return display.locale.words?.reword(display.locale, parts, time, display.options) ?? parts;
}

export function textByIntl(time: ZonedTime, display: Display): string {
  const zoned = formatterIfNeeded(time, display);
  // Luxon joins the parts for zones that Intl lacks, and users' snapshots hold those spaces.
  const joinsParts = display.locale.words || !(zoned || isKnownToIntl(time));
  if (joinsParts && hasReadableParts(display.wallFormatter))
    return join(partsByIntl(time, display));
  return zoned ? zoned.format(time.epochMs) : display.wallFormatter.format(wallMsOf(time));
}
