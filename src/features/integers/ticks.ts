import {
  adopt,
  DateTime,
  type AnyDateTime,
  type DateTimeMaybeValid,
} from "../../api/date-time/date-time";
import type { DateTimeJSOptions } from "../../api/date-time/options";
import { quote, refuse } from "../../engine/core/errors";
import type { WithLocaleList } from "../../engine/locale/options";

// Old hosts cannot parse a bigint literal, so these become bigints only when they are used.
const NANOS_PER_TICK = 100;
const TICKS_AT_1970 = "621355968000000000";

/** The last tick of the year 9999, where .NET's range ends. */
const MAX_TICKS = "3155378975999999999";

/**
 * .NET ticks: units of 100 ns since 0001-01-01 in UTC. Throws for an invalid value and for years
 * outside 1 to 9999.
 *
 * @example
 * ```ts
 * toTicks(DateTime.fromMillis(0)); // => 621355968000000000n
 * ```
 */
export function toTicks(value: AnyDateTime): bigint {
  const time = adopt(value);
  const nanos =
    (time.toEpochNanoseconds() ?? refuse("a valid value", time.invalidReason)) +
    BigInt(TICKS_AT_1970) * BigInt(NANOS_PER_TICK);
  const ticks = nanos / BigInt(NANOS_PER_TICK);
  return nanos >= 0 && ticks <= BigInt(MAX_TICKS)
    ? ticks
    : refuse("a year from 1 to 9999", time.toUTC().year);
}

/** The instant of some .NET ticks, with all their digits. Ticks outside .NET's range are invalid. */
export function fromTicks(
  ticks: bigint,
  options?: WithLocaleList<DateTimeJSOptions>,
): DateTimeMaybeValid {
  if (typeof ticks !== "bigint") refuse("a bigint, since a number cannot hold every tick", ticks);
  if (ticks < 0 || ticks > BigInt(MAX_TICKS)) {
    return DateTime.invalid(
      "invalid input",
      `ticks run from 0 to ${MAX_TICKS}, not ${quote(ticks)}`,
    );
  }
  return DateTime.fromEpochNanoseconds(
    (ticks - BigInt(TICKS_AT_1970)) * BigInt(NANOS_PER_TICK),
    options,
  );
}
