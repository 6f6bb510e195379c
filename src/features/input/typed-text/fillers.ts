/**
 * Decides where a filler word such as "at" or "of" may be skipped, and finds text that is cut off.
 */

import { hasWholeDate, type Findings } from "./findings";
import type { Lexer } from "./lexer";
import type { WordMeaning } from "./meaning";

/** A military letter such as `R`, or capitals that end in T for "time", such as `AT`. */
const ZONE_LIKE = /^(?:[A-Z]|[A-Z]{1,4}T)$/;

const ONLY_PUNCTUATION_LEFT = /[ -/:-@[-`{-~]*$/y;

export const CUT_OFF = "it seems to be cut off";

/** Skips the filler word that the lexer has just passed, unless that would lose something. */
export function skipFiller(lexer: Lexer, found: Findings, word: WordMeaning): boolean {
  const hasTime = found.time.hour !== undefined;
  // Only the caller's own language can show that such a word is no zone, as in Dutch "19:08 U".
  const isOwnWord = word.isLocal && !word.isEnglish;
  if (hasTime && !isOwnWord && ZONE_LIKE.test(lexer.peek(-1).text)) return false;

  // Most fillers announce something, so text that ends in one is incomplete.
  const mayBeLast = (hasTime && word.mayEndTime) || (word.mayEndDate && !found.gap.includes("T"));
  if (!mayBeLast && lexer.sees(0, ONLY_PUNCTUATION_LEFT)) {
    // After a time, the rules for zones still get their turn.
    if (!hasTime && found.pieces.length) found.refusal = CUT_OFF;
    return false;
  }
  found.gap += word.joins === "date" ? "o" : "a";
  return true;
}

/** Whether the text stops where more must follow, as `08:15:`, `08:1` and `2024/05/` do. */
export function isCutOff(text: string, found: Findings): boolean {
  if (/[@([]$/.test(text)) return true;
  const endsInTime = found.gap.includes("T");
  if (!endsInTime) return /\d[/_:]$/.test(text) && !hasWholeDate(found);
  if (/\d ?:$/.test(text)) return found.time.second === undefined;
  // Whoever pads one field of a time pads the last one too.
  return /(?:^|\D)0\d(?::\d\d)?:\d$/.test(text);
}
