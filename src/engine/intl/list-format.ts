import { memoizePair } from "../core/cache";

/** A shared `Intl.ListFormat`. */
export const listFormatFor = memoizePair(
  256,
  (style: Intl.ListFormatStyle, tag: string) => new Intl.ListFormat(tag, { style }),
);
