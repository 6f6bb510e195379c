import { memoize, STORED_CHARACTERS_PER_WEIGHT } from "../core/cache";
import { construct } from "./safe-errors";

const numberFormatByJSON = /* @__PURE__ */ memoize(
  2048,
  (json: string, tag: string | undefined) =>
    construct(Intl.NumberFormat, tag, JSON.parse(json) as Intl.NumberFormatOptions),
  STORED_CHARACTERS_PER_WEIGHT,
);

/** A shared `Intl.NumberFormat`. */
export function numberFormatIn(tag: string | undefined, options: object): Intl.NumberFormat {
  return numberFormatByJSON(JSON.stringify(options), tag);
}

/** Writes every digit of a number, where `String` would use an exponent. */
export function writeAllDigits(value: number): string {
  return numberFormatIn("en-US", { useGrouping: false, maximumSignificantDigits: 21 }).format(
    value,
  );
}
