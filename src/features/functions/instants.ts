/** The way from a `Date` into the engine, and back. */

import { quote, refuse } from "../../engine/core/errors";
import { Invalid } from "../../engine/core/invalid";
import { epochMsOfDate } from "../../engine/core/dates";
import type { LocaleOptions, WithLocaleList } from "../../engine/locale/options";
import type { Zone } from "../../engine/zone/zone";
import { checkedTime, type ZonedTime } from "../../engine/zone/zoned-time";
import { defaults } from "./defaults";

/** A `Date`, or milliseconds since 1970. */
export type Instant = Date | number;

/** Where and in which language an instant is seen. The defaults are those of `Settings`. */
export interface ViewOptions extends WithLocaleList<LocaleOptions> {
  /** An IANA name, `"utc"`, `"UTC+3"`, `"system"` or a `Zone`. */
  zone?: string | Zone | undefined;
}

/** Throws for a zone's name in place of the options, which would otherwise be passed over. */
export function checked<Options>(options: Options): Options {
  return typeof options === "string" ? refuse("options", options) : options;
}

export function zoneIn(options: ViewOptions | undefined): Zone {
  return defaults.zones.from(checked(options)?.zone, defaults.zone);
}

/** Passes a result on. With no value to carry a fault, bad data throws. */
export function valid<Result>(result: Result | Invalid): Result {
  if (result instanceof Invalid) throw new RangeError(result.toMessage());
  return result;
}

export function timeAt(instant: Instant, options: ViewOptions | undefined): ZonedTime {
  const epochMs = typeof instant === "number" ? instant : epochMsOfDate(instant);
  return valid(
    Number.isNaN(epochMs)
      ? new Invalid("invalid input", `${quote(instant)} is no valid Date`)
      : checkedTime(epochMs, zoneIn(options)),
  );
}

export function toDate(time: ZonedTime | Invalid): Date {
  return new Date(valid(time).epochMs);
}
