import { refuse } from "./errors";

/** The remainder with the sign of the divisor. */
export function floorMod(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

/** Whether the value is a whole number from `min` to `max`. */
export function isIntegerIn(value: unknown, min: number, max: number): boolean {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

/** Reads the amount of a unit: a finite number, or text that holds one. */
export function toAmount(value: unknown): number {
  const amount = typeof value === "number" ? value : Number(value);
  if (Number.isFinite(amount) && typeof value !== "boolean" && value !== "") return amount;
  return refuse("a finite number as the amount of a unit", value);
}

/** Adds two numbers, and drops the noise that binary fractions leave: 0.1 and 0.2 give 0.3. */
export function addDecimals(a: number, b: number): number {
  const sum = a + b;
  return Number.isInteger(sum) ? sum + 0 : withoutNoise(sum, Math.max(Math.abs(a), Math.abs(b)));
}

/** The short decimal that a sum of numbers of this size stands for, if there is one. */
function withoutNoise(sum: number, size: number): number {
  const scale = 10 ** Math.max(0, 11 - Math.floor(Math.log10(size)));
  const decimal = Math.round(sum * scale) / scale;
  return Math.abs(decimal - sum) <= size * 5e-16 ? decimal + 0 : sum;
}

/** Writes at least `width` digits, after the sign. */
export function pad(value: number, width: number): string {
  if (value < 0) return "-" + pad(-value, width);
  // Most numbers are long enough, and `padStart` is slow even then.
  const text = `${value}`;
  return text.length < width ? text.padStart(width, "0") : text;
}

/** `"00"` to `"99"`. */
export const TWO_DIGITS: readonly string[] = /* @__PURE__ */ Array.from({ length: 100 }, (_, n) =>
  pad(n, 2),
);

export const twoDigits = (value: number): string => TWO_DIGITS[value] ?? pad(value, 2);
