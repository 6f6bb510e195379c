/** What the host says of itself. */

import { memoize } from "../core/cache";

/** The global object, as far as runtimes with environment variables extend it. */
interface Host {
  process?: { env?: { TZ?: string } };
}

const detectZoneName = memoize<string, string>(
  1,
  () => new Intl.DateTimeFormat().resolvedOptions().timeZone,
);

export function hostZoneName(): string {
  // Asking is slow, and nothing announces a change. Ask when TZ changes, and once a second.
  return detectZoneName(`${(globalThis as Host).process?.env?.TZ} ${Date.now() >> 10}`);
}

export const hostLocale = memoize<void, string>(
  1,
  () => new Intl.DateTimeFormat().resolvedOptions().locale,
);

/** The first of the tags that the host has data for. */
export function firstSupportedLocale(tags: string | readonly string[]): string | undefined {
  return Intl.DateTimeFormat.supportedLocalesOf(tags as string[])[0];
}

/** Throws a `RangeError` for a language tag that is malformed. */
export function checkLanguageTags(tags: string | readonly string[]): void {
  Intl.getCanonicalLocales(tags as string[]);
}

export function hostHasCalendar(calendar: string): boolean {
  return Intl.supportedValuesOf("calendar").includes(calendar);
}
