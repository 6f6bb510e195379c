/**
 * The direction of rounding: one of the nine modes of `Intl.NumberFormat` and Temporal, or
 * `"nearest"`, which is another name for `"halfExpand"`.
 */
export type RoundingMode =
  | "nearest"
  | "floor"
  | "ceil"
  | "trunc"
  | "expand"
  | "halfFloor"
  | "halfCeil"
  | "halfTrunc"
  | "halfExpand"
  | "halfEven";

export const ROUNDING_MODES: readonly RoundingMode[] = [
  "nearest",
  "floor",
  "ceil",
  "trunc",
  "expand",
  "halfFloor",
  "halfCeil",
  "halfTrunc",
  "halfExpand",
  "halfEven",
];

/**
 * Whether an amount is rounded away from zero. The amount is `wholeSteps` steps and a `remainder`,
 * which has the amount's sign and is smaller than `step`. Only `"halfEven"` reads `wholeSteps`.
 */
export function roundsAway(
  mode: RoundingMode,
  remainder: number,
  step: number,
  wholeSteps: number,
): boolean {
  if (!remainder) return false;
  const isPositive = remainder > 0;
  if (mode === "trunc") return false;
  if (mode === "expand") return true;
  if (mode === "ceil") return isPositive;
  if (mode === "floor") return !isPositive;

  const pastHalf = Math.abs(remainder) * 2 - Math.abs(step);
  if (pastHalf !== 0) return pastHalf > 0;
  if (mode === "halfTrunc") return false;
  if (mode === "halfCeil") return isPositive;
  if (mode === "halfFloor") return !isPositive;
  return mode === "halfEven" ? wholeSteps % 2 !== 0 : true;
}
