import type { ConversionMatrix } from "../arithmetic/matrices";
import { shiftAmounts, totalIn } from "../arithmetic/shift";
import { addDecimals } from "../core/numbers";
import { MILLISECOND, QUARTER, UNITS, type Amounts } from "../core/units";
import { listFormatFor } from "../intl/list-format";
import { writeAllDigits } from "../intl/number-format";
import { numberFormatFor, writeAmount } from "../locale/digits";
import type { Locale } from "../locale/locale";
import { tokenize } from "./tokenize";

/** Options for `Duration#toFormat`. */
export interface DurationFormatOptions {
  /** Rounds the last unit down. The default is `true`. */
  floor?: boolean | undefined;
  /** Which numbers get a sign: the negative ones (the default), all, or only the largest unit. */
  signMode?: "negative" | "all" | "negativeLargestOnly" | undefined;
}

/** Options for `Duration#toHuman`. Those of `Intl.NumberFormat` apply to each amount. */
// eslint-disable-next-line no-restricted-globals -- a type, not a call
export interface ToHumanDurationOptions extends Intl.NumberFormatOptions {
  /** How the amounts are joined. The default is `"narrow"`. */
  listStyle?: "long" | "short" | "narrow" | undefined;
  /** Writes amounts that are zero. The default is `true`. */
  showZeros?: boolean | undefined;
}

/** Writes every digit of a number. ISO 8601 has no exponents. */
function writeDecimal(value: number): string {
  const text = String(value);
  return text.includes("e") ? writeAllDigits(value) : text;
}

/** Neither ISO 8601 nor `Intl` has quarters. */
function monthsWithQuarters({ months, quarters }: Amounts): number | undefined {
  return quarters === undefined ? months : addDecimals(months ?? 0, quarters * 3);
}

export function writeISODuration(amounts: Amounts): string {
  const { years, weeks, days, hours, minutes, seconds = 0, milliseconds = 0 } = amounts;
  const write = (amount: number | undefined, designator: string): string =>
    amount ? writeDecimal(amount) + designator : "";

  const date =
    write(years, "Y") +
    (amounts.months || amounts.quarters
      ? writeDecimal(monthsWithQuarters(amounts) ?? 0) + "M"
      : "") +
    write(weeks, "W") +
    write(days, "D");
  const allSeconds = Math.round((seconds + milliseconds / 1000) * 1000) / 1000;
  const time =
    write(hours, "H") +
    write(minutes, "M") +
    (seconds || milliseconds ? writeDecimal(allSeconds) + "S" : "");
  return time || !date ? `P${date}T${time || "0S"}` : "P" + date;
}

/** The token of each unit, by rank. Quarters have none. */
const UNIT_LETTERS = ["y", "", "M", "w", "d", "h", "m", "s", "S"];

export function writeDurationFormat(
  amounts: Amounts,
  matrix: ConversionMatrix,
  locale: Locale,
  format: string,
  options: DurationFormatOptions & { round?: boolean },
): string {
  const { floor, round, signMode } = options;
  const tokens = tokenize(format);
  const unitOfToken = tokens.map((token) =>
    token.literal ? undefined : UNITS[UNIT_LETTERS.indexOf(token.val[0])],
  );
  const units = UNITS.filter((unit) => unitOfToken.includes(unit));
  const shifted = units.length ? shiftAmounts(amounts, units, matrix) : amounts;
  const isNegative = totalIn(MILLISECOND, shifted, matrix) < 0;

  const pieces = tokens.map(({ val }, index) => {
    const unit = unitOfToken[index];
    if (!unit) return val;
    let amount = shifted[unit.plural] as number;
    if (signMode === "negativeLargestOnly" && isNegative) {
      // The largest unit carries the sign even when it is zero, as in "-0:45".
      amount = unit === units[0] ? -Math.abs(amount) : Math.abs(amount);
    }
    const numberFormat = numberFormatFor(locale, {
      useGrouping: false,
      minimumIntegerDigits: val.length,
      signDisplay: signMode === "all" ? "always" : "auto",
    });
    return numberFormat.format(floor === false || round === false ? amount : Math.floor(amount));
  });
  return pieces.join("");
}

export function writeHumanDuration(
  amounts: Amounts,
  locale: Locale,
  options: ToHumanDurationOptions,
): string {
  const shown = { ...amounts, months: monthsWithQuarters(amounts) };
  const phrases = UNITS.flatMap((unit) => {
    const amount = shown[unit.plural];
    if (unit === QUARTER || amount === undefined || (!amount && options.showZeros === false))
      return [];
    return writeAmount(locale, amount, unit.singular, options);
  });
  return listFormatFor(options.listStyle || "narrow", locale.intlTag).format(phrases);
}
