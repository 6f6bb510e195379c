/** A set of `Intl` options in a locale. Nothing in it depends on the zone, so all zones share it. */

import { memoize, weightOf, withWeight } from "../core/cache";
import { formatterFor } from "../intl/date-time-format";
import type { Locale } from "../locale/locale";
import { namingOf, zonePartOf, type Naming, type ZonePart } from "../zone/zone-names";
import { sharedStyleOf, type Style } from "./style";

type Options = Intl.DateTimeFormatOptions;

export interface Display {
  readonly locale: Locale;
  /** They never include `timeZone`. */
  readonly options: Options;
  /** Its zone is UTC, so it shows a wall time as it is. */
  readonly wallFormatter: Intl.DateTimeFormat;
  /** The calendar that it writes in. */
  readonly calendar: string;
  /** Whether the options ask for the zone's name. */
  readonly showsZone: boolean;
  /** Where that name stands. It is missing if the host does not say which part is the name. */
  readonly zonePart: ZonePart | undefined;
}

/** The naming that options ask for, if any. */
function askedNaming(options: Options, { intlTag }: Locale): Naming | undefined {
  const { timeZoneName, timeStyle, numberingSystem } = options;
  const tag = numberingSystem ? `${intlTag.split("-u-")[0]}-u-nu-${numberingSystem}` : intlTag;
  if (timeZoneName) return namingOf(timeZoneName, tag);
  if (timeStyle === "full") return namingOf("long", tag);
  return timeStyle === "long" ? namingOf("short", tag) : undefined;
}

const displayOfStyle = /* @__PURE__ */ memoize(1024, (style: Style, locale: Locale): Display => {
  const { options } = style;
  const wallFormatter = formatterFor(locale.intlTag, { ...options, timeZone: "UTC" });
  const naming = askedNaming(options, locale);
  const zonePart = naming && zonePartOf(wallFormatter, naming);
  const { calendar } = wallFormatter.resolvedOptions();
  const display = { locale, options, wallFormatter, calendar, showsZone: !!naming, zonePart };
  return withWeight(display, weightOf(style) + weightOf(locale));
});

/**
 * Whether the date depends on the instant, and not only on the wall time. In two Islamic calendars,
 * ICU starts a month by the age of the moon at that instant.
 */
export function followsMoon({ calendar }: Display): boolean {
  return calendar === "islamic" || calendar === "islamic-rgsa";
}

export function displayOf(options: Options, locale: Locale): Display {
  return displayOfStyle(sharedStyleOf(options), locale);
}
