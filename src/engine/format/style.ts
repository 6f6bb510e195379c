import { memoize } from "../core/cache";

/** A set of `Intl` options, with one identity for all objects that hold the same ones. */
export interface Style {
  readonly options: Intl.DateTimeFormatOptions;
  readonly entries: [string, unknown][];
}

const styleByJSON = /* @__PURE__ */ memoize(512, (json: string): Style => {
  const options = JSON.parse(json) as Intl.DateTimeFormatOptions;
  return { options, entries: Object.entries(options) };
});

const RECENT_STYLES = 16;
const recentStyles: Style[] = [];

function matches({ entries }: Style, options: Record<string, unknown>): boolean {
  let index = 0;
  for (const key in options) {
    const entry = entries[index++];
    if (!entry || entry[0] !== key || entry[1] !== options[key]) return false;
  }
  return index === entries.length;
}

/**
 * Options can change between calls, so their contents must be looked at each time. Comparing them
 * with the last few is far cheaper than serializing them.
 */
export function styleOf(options: Intl.DateTimeFormatOptions): Style {
  for (const style of recentStyles) {
    if (matches(style, options as Record<string, unknown>)) return style;
  }
  const style = styleByJSON(JSON.stringify({ ...options }));
  if (recentStyles.unshift(style) > RECENT_STYLES) recentStyles.pop();
  return style;
}
