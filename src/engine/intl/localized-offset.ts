/** An offset as a locale writes it, such as `GMT-7`, `UTC−07:00` or `غرينتش+٥:٣٠`. */

import { HOUR_MS, MINUTE_MS } from "../core/units";
import { numberFormatIn } from "./number-format";
import { createNamer, nameAt, type ZoneNameStyle } from "./zone-names";

/** Zones with minutes in their offsets, and those offsets at `SAMPLE_MS`. */
const EAST_SAMPLE = { timeZone: "Asia/Kolkata", hours: 5, minutes: 30 };
const WEST_SAMPLE = { timeZone: "Pacific/Marquesas", hours: 9, minutes: 30 };

export const SAMPLE_MS = /* @__PURE__ */ Date.UTC(2018, 0, 15);

function offsetTextOf(timeZone: string, isLong: boolean, tag: string | undefined): string {
  const style: ZoneNameStyle = isLong ? "longOffset" : "shortOffset";
  try {
    return nameAt(createNamer(timeZone, style, tag), SAMPLE_MS) ?? "";
  } catch {
    // Older hosts lack these two styles.
    return "";
  }
}

/**
 * The text for any offset of whole minutes, made by putting its numbers into the text of a sample
 * zone. Gives `undefined` if the host cannot write the sample.
 */
export function offsetFromSample(
  offsetMs: number,
  isLong: boolean,
  tag: string | undefined,
): string | undefined {
  if (offsetMs === 0) return offsetTextOf("UTC", isLong, tag) || undefined;
  if (offsetMs % MINUTE_MS !== 0) return undefined;

  const sample = offsetMs > 0 ? EAST_SAMPLE : WEST_SAMPLE;
  const write = (value: number, minimumIntegerDigits: number): string =>
    numberFormatIn(tag, { minimumIntegerDigits }).format(value);
  const hours = Math.floor(Math.abs(offsetMs) / HOUR_MS);
  const minutes = (Math.abs(offsetMs) % HOUR_MS) / MINUTE_MS;
  const replacements = new Map([
    [write(sample.hours, 2), write(hours, 2)],
    [write(sample.hours, 1), write(hours, 1)],
    [write(sample.minutes, 2), write(minutes, 2)],
  ]);
  const numbers = new RegExp([...replacements.keys()].join("|"), "g");
  const text = offsetTextOf(sample.timeZone, isLong, tag);
  if (text.match(numbers)?.length !== 2) return undefined;
  return text.replace(numbers, (number) => replacements.get(number) ?? number);
}
