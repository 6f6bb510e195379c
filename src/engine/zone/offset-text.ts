import { refuse } from "../core/errors";
import { twoDigits } from "../core/numbers";
import { offsetSyntax, parseOffset } from "../core/offsets";
import { HOUR_MS, MINUTE_MS } from "../core/units";

/** How an offset is written: `"narrow"` is `+5:30`, `"short"` `+05:30` and `"techie"` `+0530`. */
export type ZoneOffsetFormat = "narrow" | "short" | "techie";

/** Writes the hours and minutes of an offset. */
export function formatOffset(offsetMinutes: number, format: ZoneOffsetFormat): string {
  const sign = offsetMinutes < 0 ? "-" : "+";
  const hours = Math.trunc(Math.abs(offsetMinutes) / 60);
  const minutes = Math.trunc(Math.abs(offsetMinutes) % 60);
  if (format === "narrow") return sign + hours + (minutes ? ":" + minutes : "");
  if (format === "short") return sign + twoDigits(hours) + ":" + twoDigits(minutes);
  if (format === "techie") return sign + twoDigits(hours) + twoDigits(minutes);
  return refuse("format to be one of narrow, short, techie", format, RangeError);
}

/** Writes an offset with its seconds, if it has any. */
export function formatExactOffset(offsetMinutes: number, format: ZoneOffsetFormat): string {
  const seconds = Math.round(Math.abs(offsetMinutes) * 60) % 60;
  if (!seconds) return formatOffset(offsetMinutes, format);
  return format === "techie"
    ? formatOffset(offsetMinutes, format) + twoDigits(seconds)
    : `${formatOffset(offsetMinutes, "short")}:${twoDigits(seconds)}`;
}

const OFFSET_IN_NAME = /* @__PURE__ */ offsetSyntax({
  colon: "required",
  oneDigitHours: "apart",
  allowsOneDigitMinutes: true,
  maxHours: 99,
});

/** The offset that a name such as `UTC+6` or `UTC-03:30` gives, or `null` for any other text. */
export function specifiedMinutes(name: string): number | null {
  if (!/^utc/i.test(name)) return null;
  const offset = String(name).slice("UTC".length);
  const seconds = offset === "" ? 0 : parseOffset(offset, OFFSET_IN_NAME);
  return seconds === undefined ? null : seconds / 60;
}

/** The name of the zone that always has this offset. */
export function fixedZoneName(offsetMinutes: number): string {
  return offsetMinutes === 0 ? "UTC" : "UTC" + formatExactOffset(offsetMinutes, "narrow");
}

/** Its name in the IANA database, whose sign is the opposite of the offset's. */
export function etcZoneName(offsetMinutes: number): string {
  return offsetMinutes ? "Etc/GMT" + formatOffset(-offsetMinutes, "narrow") : "Etc/UTC";
}

/** Whether the IANA database has an `Etc` zone for this offset. */
export function hasEtcName(offsetMs: number): boolean {
  const hours = offsetMs / HOUR_MS;
  return Number.isInteger(hours) && hours >= -12 && hours <= 14;
}

/** An offset for a message, such as `+05:30`. */
export function describeOffset(offsetMs: number): string {
  return formatExactOffset(offsetMs / MINUTE_MS, "short");
}
