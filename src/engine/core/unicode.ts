import { memoize } from "./cache";

/**
 * A regular expression with Unicode properties, made on first use. As a literal, each would load
 * its tables when the library is imported.
 */
export const unicodePattern = /* @__PURE__ */ memoize(
  64,
  (source: string, flags: string) => new RegExp(source, flags),
);
