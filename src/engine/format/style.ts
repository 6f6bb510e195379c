import { memoize, STORED_CHARACTERS_PER_WEIGHT, weightOf, withWeight } from "../core/cache";

type Options = Intl.DateTimeFormatOptions;

/** A set of `Intl` options, with one identity for all objects that hold the same ones. */
export interface Style {
  readonly options: Options;
  readonly entries: [string, unknown][];
}

/** This many options take as much memory as an ordinary entry of a cache. No preset has so many. */
const OPTIONS_PER_WEIGHT = 12;

const styleByJSON = /* @__PURE__ */ memoize(
  { capacity: 1024, entryBytes: 2400 },
  (json: string): Style => {
    const options = JSON.parse(json) as Options;
    const style = { options, entries: Object.entries(options) };
    const weight = Math.max(
      json.length / STORED_CHARACTERS_PER_WEIGHT,
      style.entries.length / OPTIONS_PER_WEIGHT,
    );
    return withWeight(style, weight);
  },
  STORED_CHARACTERS_PER_WEIGHT,
);

/** The options that say where and for whom a time is shown, and not how. */
const isViewOption = (key: string): boolean =>
  key === "timeZone" || key === "zone" || key === "locale";

/** Room for every preset, and some more. */
const RECENT_STYLES = 32;

/**
 * Options can change between calls, so their contents must be looked at each time. Comparing them
 * with the last few styles is far cheaper than serializing them.
 */
function styleFinder(isLeftOut: (key: string) => boolean): (options: Options) => Style {
  const recent: Style[] = [];

  const matches = ({ entries }: Style, options: Record<string, unknown>): boolean => {
    let index = 0;
    for (const key in options) {
      const entry = entries[index];
      if (entry !== undefined && entry[0] === key && entry[1] === options[key]) index++;
      else if (options[key] !== undefined && !isLeftOut(key)) return false;
    }
    return index === entries.length;
  };

  const add = (options: Options): Style => {
    const entries = Object.entries({ ...options }).filter(([key]) => !isLeftOut(key));
    const style = styleByJSON(JSON.stringify(Object.fromEntries(entries)));
    // This list is outside the limits on caches, so it takes no large style.
    if (weightOf(style) > 0) return style;
    if (!recent.includes(style) && recent.unshift(style) > RECENT_STYLES) recent.pop();
    return style;
  };

  return (options) => {
    for (const style of recent) {
      if (matches(style, options as Record<string, unknown>)) return style;
    }
    return add(options);
  };
}

/** The style of some options. */
export const styleOf = /* @__PURE__ */ styleFinder(() => false);

/** The style of some options without their zone and locale, so that it is the same for all of those. */
export const sharedStyleOf = /* @__PURE__ */ styleFinder(isViewOption);
