/** A set of `Intl` options in a locale. Nothing in it depends on the zone, so all zones share it. */

import { memoize, weightOf, withWeight } from "../core/cache";
import { formatterFor } from "../intl/date-time-format";
import { SAMPLE_MS } from "../intl/localized-offset";
import { partsAt } from "../intl/parts";
import type { Locale } from "../locale/locale";
import { namingOf, utcNameIn, type Naming } from "../zone/zone-names";
import { sharedStyleOf, type Style } from "./style";

export { textByIntl } from "./intl-text";

type Options = Intl.DateTimeFormatOptions;

export interface Display {
  readonly locale: Locale;
  /** They never include `timeZone`. */
  readonly options: Options;
  /** Its zone is UTC, so it shows a wall time as it is. */
  readonly wallFormatter: Intl.DateTimeFormat;
  /** Present if the text names the zone. */
  readonly zonePart: ZonePart | undefined;
}

export interface ZonePart {
  /** What the wall formatter writes where the zone's name belongs. */
  readonly utcName: string;
  readonly naming: Naming;
}

function zonePartOf(
  wallFormatter: Intl.DateTimeFormat,
  { timeZoneName, timeStyle, numberingSystem }: Options,
  { intlTag }: Locale,
): ZonePart | undefined {
  if (!timeZoneName && timeStyle !== "long" && timeStyle !== "full") return undefined;
  const utcName = partsAt(wallFormatter, SAMPLE_MS).find(({ type }) => type === "timeZoneName");
  if (!utcName) return undefined;

  const tag = numberingSystem ? `${intlTag.split("-u-")[0]}-u-nu-${numberingSystem}` : intlTag;
  if (timeZoneName) return { utcName: utcName.value, naming: namingOf(timeZoneName, tag) };

  // The full style has the long name, and the long style the short one, in all but a few locales.
  const usual = namingOf(timeStyle === "full" ? "long" : "short", tag);
  const other = namingOf(timeStyle === "full" ? "short" : "long", tag);
  const naming = [usual, other].find((each) => utcNameIn(each) === utcName.value) ?? usual;
  return { utcName: utcName.value, naming };
}

const displayOfStyle = /* @__PURE__ */ memoize(1024, (style: Style, locale: Locale): Display => {
  const { options } = style;
  const wallFormatter = formatterFor(locale.intlTag, { ...options, timeZone: "UTC" });
  const zonePart = zonePartOf(wallFormatter, options, locale);
  const display = { locale, options, wallFormatter, zonePart };
  return withWeight(display, weightOf(style) + weightOf(locale));
});

export function displayOf(options: Options, locale: Locale): Display {
  return displayOfStyle(sharedStyleOf(options), locale);
}
