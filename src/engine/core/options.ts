/** Checks the options of the calls that Luxon lacks. Luxon's own calls treat options as it does. */

import { InvalidArgumentError, isValueObject, quote, refuse } from "./errors";

/** Our name for an option, by the name that `Intl` or Temporal has for it. */
const OUR_NAMES = {
  timeZone: "zone",
  roundingMode: "mode",
  roundingIncrement: "increment",
  relativeTo: "referenceDate",
} as const;

type OtherName = keyof typeof OUR_NAMES;
type AnyOptions = Readonly<Record<string, unknown>>;

/** What options that were left out are read as. */
export const NO_OPTIONS = /* @__PURE__ */ Object.freeze({});

/**
 * Reads the options of a call that takes only the `known` names, and their other names. The result
 * has each option under our name. Throws for an unknown option that is not `undefined`, for two
 * names of one option that disagree, and for options that are not an object.
 */
export function strictOptions<Options extends object>(
  options: Options | null | undefined,
  known: readonly string[],
): Options {
  if (options == null) return NO_OPTIONS as Options;
  if (typeof options !== "object" || Array.isArray(options) || isZone(options)) {
    refuse(`options such as { ${known[0]} }`, options);
  }
  const given = options as AnyOptions;
  let result = given;
  for (const name in given) {
    if (known.includes(name) || given[name] === undefined) continue;
    const ours = OUR_NAMES[name as OtherName];
    if (!known.includes(ours)) {
      if (isValueObject(given)) refuse(`options such as { ${known[0]} }`, given);
      throw new InvalidArgumentError(
        `Unknown option ${quote(name)}; the options are ${known.join(", ")}`,
      );
    }
    if (given[ours] != null && given[ours] !== given[name]) {
      throw new InvalidArgumentError(`${ours} and ${name} are the same option, but they differ`);
    }
    result = { ...result, [ours]: inOurTerms(name, given[name]) };
  }
  return result as Options;
}

/**
 * Reads the options of a call that ignores unknown ones, because programs pass it shared objects.
 * The result has each option under our name, which wins if both names are given. It never throws.
 */
export function lenientOptions<Options extends object>(
  options: Options | null | undefined,
): Options {
  if (options == null) return NO_OPTIONS as Options;
  // Reading each name in turn is several times faster than a loop over the table.
  const { timeZone, roundingMode, roundingIncrement, relativeTo } = options as AnyOptions;
  const usesOtherName = (timeZone ?? roundingMode ?? roundingIncrement ?? relativeTo) != null;
  return usesOtherName ? (withOurNames(options as AnyOptions) as Options) : options;
}

function withOurNames(given: AnyOptions): AnyOptions {
  const result = { ...given };
  for (const [other, ours] of Object.entries(OUR_NAMES)) {
    if (given[other] != null) result[ours] = given[ours] ?? inOurTerms(other, given[other]);
  }
  return result;
}

/** `Intl` and Temporal name a fixed zone `"+05:30"`, where we write `"UTC+05:30"`. */
function inOurTerms(otherName: string, value: unknown): unknown {
  if (otherName !== "timeZone" || typeof value !== "string") return value;
  const offset = /^([+-]\d\d):?(\d\d)?$/.exec(value);
  return offset ? `UTC${offset[1]}:${offset[2] ?? "00"}` : value;
}

/**
 * Throws if the value of the option `name` stands in place of the options, as in
 * `DateOnly.today("Asia/Tokyo")`. `strictOptions` makes this check itself.
 */
export function refuseBareOption(options: unknown, name: string): void {
  // Other numbers pass, since `map` gives its callback an index.
  const isBare = typeof options === "number" ? name === "increment" : typeof options === "string";
  if (isBare || isZone(options)) refuse(`options such as { ${name} }`, options);
}

/** Drops the index that `list.map(call)` passes in place of the options. */
export function withoutMapIndex<Options>(options: Options): Options | undefined {
  return typeof options === "number" ? undefined : options;
}

/** Throws for a key that would otherwise be ignored, in an object of data such as a rule. */
export function checkKeys(object: unknown, known: readonly string[]): void {
  if (typeof object !== "object" || !object) refuse(`an object of ${known.join(", ")}`, object);
  for (const key of Object.keys(object)) {
    if (!known.includes(key)) refuse(`one of the keys ${known.join(", ")}`, key);
  }
}

function isZone(value: unknown): boolean {
  return typeof (value as AnyOptions | null | undefined)?.formatOffset === "function";
}
