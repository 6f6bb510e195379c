import { memoize, STORED_CHARACTERS_PER_WEIGHT } from "../core/cache";
import { construct } from "./safe-errors";

type Options = Intl.DateTimeFormatOptions;

/** A new formatter. Without a `timeZone` it has the host's own zone, as that is at this moment. */
export function createFormatter(locale: string | undefined, options: Options): Intl.DateTimeFormat {
  return construct(Intl.DateTimeFormat, locale, options);
}

const formatterByJSON = /* @__PURE__ */ memoize(
  2048,
  (json: string, locale: string | undefined) =>
    createFormatter(locale, JSON.parse(json) as Options),
  STORED_CHARACTERS_PER_WEIGHT,
);

/** A shared formatter. Making one costs as much as fifty uses, and about 30 kB outside the heap. */
export function formatterFor(locale: string | undefined, options: Options): Intl.DateTimeFormat {
  return formatterByJSON(JSON.stringify(options), locale);
}

export const resolvedOptionsOf = /* @__PURE__ */ memoize(1024, (formatter: Intl.DateTimeFormat) =>
  formatter.resolvedOptions(),
);
