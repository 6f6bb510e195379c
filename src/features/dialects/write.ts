import { compileTemplate } from "../../engine/format/template";
import type { Writer } from "../../engine/format/token-writers";
import type { Locale } from "../../engine/locale/locale";
import { UTC } from "../../engine/zone/fixed-offset-zone";
import { zonedTime } from "../../engine/zone/zoned-time";
import { oncePerMeaning, spellOut, type PatternToken } from "./translate";

/** Joins the writers of a format's pieces into one. */
export function compileWriter(format: readonly PatternToken[], locale: Locale): Writer {
  const pieces = spellOut(format, locale);
  const dayIndex = pieces.findIndex(({ literal, val }) => !literal && /^dd?$/.test(val));
  const hasDay = dayIndex >= 0;
  const [beforeDay, afterDay] = [false, true].map((followsDay) =>
    oncePerMeaning((meaning) => meaning.writer(locale, { hasDay, followsDay })),
  );
  const tokens = pieces.map(({ literal, val, meaning }, index) => {
    const writerOf = hasDay && dayIndex < index ? afterDay : beforeDay;
    return { literal, val, writer: meaning && (() => writerOf(meaning)) };
  });
  const write = compileTemplate(tokens, locale);
  return pieces.some(({ meaning }) => meaning?.isInUTC)
    ? (time, context) => write(zonedTime(time.epochMs, UTC, time.subMsNanos), context)
    : write;
}
