/** What zones are called, such as `EDT`. Names change as rarely as offsets, and are kept as those are. */

import { memoize } from "../core/cache";
import { partOf, zoneNameFormatter } from "../intl/date-time-format";
import { createResolver } from "./resolver";
import type { Zone, ZoneOffsetOptions } from "./zone";

type NameAt = (epochMs: number) => string | undefined;

/** The name that a formatter shows for its zone at each instant. */
export const zoneNamesBy = /* @__PURE__ */ memoize(
  512,
  (formatter: Intl.DateTimeFormat): NameAt => {
    const names: (string | undefined)[] = [];
    const indexAt = createResolver((epochMs) => {
      const name = partOf(formatter, epochMs, "timeZoneName");
      return names.includes(name) ? names.indexOf(name) : names.push(name) - 1;
    });
    return (epochMs) => names[indexAt(epochMs)];
  },
);

/** For a zone's name and a locale: the names in each format, those of the host's zone apart. */
const namesOfZone = /* @__PURE__ */ memoize<string, Map<unknown, NameAt>[], string | undefined>(
  512,
  () => [new Map(), new Map()],
);

/** The name of an IANA zone, or of the host's, at an instant. */
export function offsetNameOf(
  { name, type }: Zone,
  epochMs: number,
  options: ZoneOffsetOptions,
): string | null {
  const isHost = type === "system";
  const byFormat = namesOfZone(name, options.locale)[+isHost];
  let nameAt = byFormat.get(options.format);
  if (!nameAt) {
    nameAt = zoneNamesBy(
      zoneNameFormatter(isHost ? { hostZone: name } : { timeZone: name }, options),
    );
    byFormat.set(options.format, nameAt);
  }
  return nameAt(epochMs) ?? null;
}
