import { Invalid } from "../../engine/core/invalid";
import { MAX_TEXT_LENGTH } from "../../engine/core/limits";
import {
  DAY,
  HOUR,
  MINUTE,
  MONTH,
  SECOND,
  WEEK,
  YEAR,
  type Amounts,
  type Unit,
} from "../../engine/core/units";
import { parseISODuration } from "../../engine/parse/iso-duration";
import { UPPER_T } from "../../engine/parse/scanner";
import { fractionInMs, setAmount } from "./amounts";

function unitOfDesignator(letter: string, isInTime: boolean): Unit | undefined {
  if (letter === "M") return isInTime ? MINUTE : MONTH;
  if (isInTime) return letter === "H" ? HOUR : letter === "S" ? SECOND : undefined;
  return letter === "D" ? DAY : letter === "W" ? WEEK : letter === "Y" ? YEAR : undefined;
}

/** Reads ISO text with whole, unsigned amounts, which nearly all has, in one pass. */
export function readUsualISO(text: string): Amounts | undefined {
  if (text[0] !== "P" || text.length > MAX_TEXT_LENGTH) return undefined;
  const amounts: Amounts = {};
  let isInTime = false;
  let lastRank = -1;
  let amount = 0;
  let numberStart = 1;
  for (let index = 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) {
      amount = amount * 10 + code - 48;
      continue;
    }
    const digitCount = index - numberStart;
    numberStart = index + 1;
    if (code === UPPER_T && !digitCount && !isInTime) {
      isInTime = true;
      continue;
    }
    const unit = unitOfDesignator(text[index], isInTime);
    if (!unit || unit.rank <= lastRank || !digitCount || digitCount > 15) return undefined;
    setAmount(amounts, unit, amount);
    lastRank = unit.rank;
    amount = 0;
  }
  const isComplete = numberStart === text.length && lastRank > (isInTime ? DAY.rank : -1);
  return isComplete ? amounts : undefined;
}

/** Reads any ISO duration. Unlike `Duration.fromISO`, it keeps the digits below the millisecond. */
export function readISO(text: string): Amounts | Invalid {
  const amounts = parseISODuration(text);
  const [, minus, digits] = /(?:^|[A-Z])(-?)\d+[.,](\d{4,})S$/.exec(text) ?? [];
  if (amounts instanceof Invalid || !digits) return amounts;
  const sign = (text[0] === "-") === (minus === "-") ? 1 : -1;
  return { ...amounts, milliseconds: sign * fractionInMs(digits) + 0 };
}
