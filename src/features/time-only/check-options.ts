/** Refuses options that would otherwise be passed over, and leave a plausible but wrong result. */

import { InvalidArgumentError, refuse } from "../../engine/core/errors";
import { Zone } from "../../engine/zone/zone";

/** Our name for an option, by the name that Temporal has for it. */
type Renames = Readonly<Record<string, string>>;

export const ZONE_NAMES: Renames = { timeZone: "zone" };

export const ROUNDING_NAMES: Renames = {
  roundingIncrement: "increment",
  roundingMode: "mode",
};

/** Throws for the bare value of option `main`, and for Temporal's name in place of ours. */
export function checkOptions(options: unknown, main: string, renames?: Renames): void {
  // Other numbers pass, since `map` gives its callback the index.
  const isBare = typeof options === "number" ? main === "increment" : typeof options === "string";
  if (isBare || options instanceof Zone) refuse(`options such as { ${main} }`, options);
  if (!options || !renames) return;
  const given = options as Record<string, unknown>;
  for (const name in given) {
    const ours = renames[name];
    if (typeof ours === "string" && given[name] !== undefined && given[ours] === undefined) {
      throw new InvalidArgumentError(`Option ${name} is called ${ours} here`);
    }
  }
}
