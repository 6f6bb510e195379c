/** What the host says of itself. */

import { memoize, onReset } from "../core/cache";

/** The global object, as far as runtimes with environment variables extend it. */
interface Host {
  process?: { env?: { TZ?: string } };
}

export const hostOptions = (): Intl.ResolvedDateTimeFormatOptions =>
  new Intl.DateTimeFormat().resolvedOptions();

/** A bound function prints as native code too, but without a name. */
const isBuiltIn = /* @__PURE__ */ memoize(8, (member: unknown) =>
  /\w\(\) {\s*\[native/.test(String(member)),
);

/** The host's zone when it was last asked, and the state of things then. */
let known: { name: string; variable: string | undefined; second: number } | undefined;
onReset(() => (known = undefined));

export function hostZoneName(): string {
  // A test's stub may give another answer at any time.
  const { DateTimeFormat } = Intl;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is looked at, not called
  if (!isBuiltIn(DateTimeFormat) || !isBuiltIn(DateTimeFormat.prototype?.resolvedOptions)) {
    return hostOptions().timeZone;
  }
  // Asking is slow, and nothing announces a change. Ask when TZ changes, and once a second.
  const variable = (globalThis as Host).process?.env?.TZ;
  const second = Date.now() >> 10;
  if (known?.second !== second || known.variable !== variable) {
    known = { name: hostOptions().timeZone, variable, second };
  }
  return known.name;
}

// A test's stub of the zone often leaves the locale out.
export const hostLocale = /* @__PURE__ */ memoize<void, string>(
  1,
  () => hostOptions().locale || "en-US",
);

/** The first of the tags that the host has data for. */
export function firstSupportedLocale(tags: string | readonly string[]): string | undefined {
  return Intl.DateTimeFormat.supportedLocalesOf(tags as string[])[0];
}

const isSupported = /* @__PURE__ */ memoize(256, (tag: string) => !!firstSupportedLocale(tag));

/** Throws a `RangeError` for a language tag that is malformed. */
export function checkLanguageTags(tags: string | readonly string[]): void {
  if (typeof tags === "string") isSupported(tags);
  else firstSupportedLocale(tags);
}

export const hostHasCalendar = /* @__PURE__ */ memoize(64, (calendar: string): boolean => {
  if (/^(iso8601|gregory)$/.test(calendar)) return true;
  if (!/^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/.test(calendar)) return false;
  return new Intl.DateTimeFormat(`en-u-ca-${calendar}`).resolvedOptions().calendar === calendar;
});
