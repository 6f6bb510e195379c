import { compileTemplate } from "../../engine/format/template";
import type { Writer } from "../../engine/format/token-writers";
import type { Locale } from "../../engine/locale/locale";
import { UTC } from "../../engine/zone/fixed-offset-zone";
import { zonedTime } from "../../engine/zone/zoned-time";
import { spellOut, type Piece } from "./translate";

/** Joins the writers of a format's pieces into one. */
export function compileWriter(format: readonly Piece[], locale: Locale): Writer {
  const pieces = spellOut(format, locale);
  const dayIndex = pieces.findIndex(({ literal, val }) => !literal && /^dd?$/.test(val));
  const hasDay = dayIndex >= 0;
  const tokens = pieces.map(({ literal, val, meaning }, index) => {
    const place = { hasDay, followsDay: hasDay && dayIndex < index };
    return { literal, val, writer: meaning && (() => meaning.writer(locale, place)) };
  });
  const write = compileTemplate(tokens, locale);
  return pieces.some(({ meaning }) => meaning?.isInUTC)
    ? (time, context) => write(zonedTime(time.epochMs, UTC, time.subMsNanos), context)
    : write;
}
