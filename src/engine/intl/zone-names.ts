import { memoize } from "../core/cache";
import { partOf } from "./date-time-format";

/** Room for every zone in three locales. In the shared cache, one list would push out all else. */
const namerFor = /* @__PURE__ */ memoize(
  1536,
  (timeZone: string, tag: string) =>
    new Intl.DateTimeFormat(tag, { timeZone, timeZoneName: "long", weekday: "narrow" }),
);

/** What a locale calls a zone at an instant, such as "Japan Standard Time". */
export function longZoneName(timeZone: string, epochMs: number, tag: string): string | undefined {
  return partOf(namerFor(timeZone, tag), epochMs, "timeZoneName");
}

/** The zones that the host lists, some under old names. An older host lists none. */
export function hostZoneNames(): string[] {
  return Intl.supportedValuesOf?.("timeZone") ?? [];
}
