/** What the host says of itself. */

import { memoize } from "../core/cache";
import { formatterFor } from "./date-time-format";

/** The global object, as far as runtimes with environment variables extend it. */
interface Host {
  process?: { env?: { TZ?: string }; versions?: Record<string, string | undefined> };
}

export const hostOptions = (): Intl.ResolvedDateTimeFormatOptions =>
  new Intl.DateTimeFormat().resolvedOptions();

/** A bound function prints as native code too, but without a name. */
const isBuiltIn = /* @__PURE__ */ memoize(8, (member: unknown) =>
  /\w\(\) {\s*\[native/.test(String(member)),
);

const askZoneName = /* @__PURE__ */ memoize<number, string, string | undefined>(
  1,
  () => hostOptions().timeZone,
);

export function hostZoneName(): string {
  // Asking is slow, and nothing announces a change. Ask when TZ changes, and once a second. A
  // test's stub may give another answer at any time.
  return isBuiltIn(Intl.DateTimeFormat) && isBuiltIn(Intl.DateTimeFormat.prototype.resolvedOptions)
    ? askZoneName(Date.now() >> 10, (globalThis as Host).process?.env?.TZ)
    : hostOptions().timeZone;
}

/** The newest V8 on which Node.js is tested for what follows. */
const NEWEST_TESTED_V8 = 14;

function isTestedNode(): boolean {
  const { v8 = "", bun, electron } = (globalThis as Host).process?.versions ?? {};
  return parseInt(v8) <= NEWEST_TESTED_V8 && !bun && !electron;
}

let checkedGetter: unknown;
let follows = false;

/**
 * Whether a `Date` that is kept shows a change of the host's zone. On Node.js it does. Chromium 156
 * misses some changes, and a stub of `getTimezoneOffset` would not be asked.
 */
export function keptDatesFollowZone(): boolean {
  const getter = Date.prototype.getTimezoneOffset;
  if (getter !== checkedGetter) follows = isBuiltIn((checkedGetter = getter)) && isTestedNode();
  return follows;
}

// A test's stub of the zone often leaves the locale out.
export const hostLocale = /* @__PURE__ */ memoize<void, string>(
  1,
  () => hostOptions().locale || "en-US",
);

/** The first of the tags that the host has data for. A malformed one throws a `RangeError`. */
export function firstSupportedLocale(tags: string | readonly string[]): string | undefined {
  return Intl.DateTimeFormat.supportedLocalesOf(tags as string[])[0];
}

export const hostHasCalendar = /* @__PURE__ */ memoize(256, (calendar: string): boolean => {
  try {
    return (
      /^(iso8601|gregory)$/.test(calendar) ||
      formatterFor(`en-u-ca-${calendar}`, {}).resolvedOptions().calendar === calendar
    );
  } catch {
    return false;
  }
});
