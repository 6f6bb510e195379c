/** Reads dates and times as people and programs write them. */

import { quote } from "../../../engine/core/errors";
import { Invalid, unparsable } from "../../../engine/core/invalid";
import { MAX_TEXT_LENGTH, TOO_LONG } from "../../../engine/core/limits";
import type { Defaults } from "../../../engine/locale/defaults";
import { localeFrom, type Locale } from "../../../engine/locale/locale";
import { resolveWithLabel, settleCaptures } from "../../../engine/parse/from-format";
import { parseHTTP } from "../../../engine/parse/http";
import { parseISO } from "../../../engine/parse/iso";
import { emptyParsed, type Parsed } from "../../../engine/parse/parsed";
import type { Captures } from "../../../engine/parse/readers";
import { resolveParsed, type ParseOptions } from "../../../engine/parse/resolve";
import { parseRFC2822 } from "../../../engine/parse/rfc2822";
import type { ZonedTime } from "../../../engine/zone/zoned-time";
import { clean } from "./clean";
import { settleDate, type Hints } from "./date-parts";
import type { Findings } from "./findings";
import { Lexer } from "./lexer";
import { RULES } from "./rules";
import { LABEL_LOCALES, offsetOfAbbreviation } from "./zone-labels";

/** ISO text that starts with a date. ISO would also take "10-05" for a time, and "060512" for 605. */
function readISODate(text: string, { order }: Hints): Parsed | undefined {
  const isBareNumber = text.length === 6 || (text.length === 8 && order !== undefined);
  const parsed = isBareNumber && !text.includes("-") ? undefined : parseISO(text);
  return parsed instanceof Invalid || (parsed?.year ?? parsed?.weekYear) === undefined
    ? undefined
    : parsed;
}

/** Mail and HTTP dates follow their standards, which settle two-digit years and US zones. */
function readProtocolDate(text: string, defaults: Defaults): Parsed | undefined {
  if (!/^[a-z]+, \d.* (GMT|UT|[ECMP][SD]T|[+-]\d{4})/i.test(text)) return undefined;
  return [parseHTTP(text, defaults), parseRFC2822(text)].find(
    (parsed): parsed is Parsed => !(parsed instanceof Invalid),
  );
}

function readByRules(
  text: string,
  hints: Hints,
  namesLocale: Locale | undefined,
): Captures | Invalid {
  const lexer = new Lexer(text);
  const found: Findings = { time: emptyParsed(), numbers: [], names: [] };
  for (let next; (next = lexer.peek()).kind !== "end";) {
    if (!RULES[next.kind].some((rule) => rule(lexer, found, namesLocale))) {
      return new Invalid("unparsable", `${quote(text.slice(next.index))} is not understood`);
    }
  }
  const { time, numbers, names } = found;
  if (time.meridiem !== undefined && time.hour === undefined) {
    return new Invalid("unparsable", "it has AM or PM but no hour");
  }
  const fault = settleCaptures(time, { calendar: undefined, has24HourClock: false });
  if (fault || (time.hour !== undefined && !numbers.length && !names.length)) return fault ?? time;
  const date = settleDate(found, hints);
  return date instanceof Invalid ? date : Object.assign(time, date);
}

/** The fields in typed text. Names are also read in `namesLocale`, which settles no order. */
export function readTypedText(
  text: string,
  hints: Hints,
  namesLocale: Locale | undefined,
  defaults: Defaults,
): Captures | Invalid {
  if (text.length > MAX_TEXT_LENGTH) return unparsable(text, "a date", TOO_LONG);
  const iso = readISODate(text, hints);
  if (iso) return iso;
  const cleaned = clean(text);
  if (!cleaned) return unparsable(text, "a date", "it is empty");
  return (
    readISODate(cleaned.includes("[") ? cleaned : cleaned.toUpperCase(), hints) ??
    readProtocolDate(cleaned, defaults) ??
    readByRules(cleaned, hints, namesLocale)
  );
}

/** The instant of typed text. A zone's label counts if the zone in use has it, or if it is unique. */
export function resolveTypedText(
  found: Captures,
  options: ParseOptions,
  locale: Locale | undefined,
  defaults: Defaults,
): ZonedTime | Invalid {
  const label = found.zoneLabel;
  if (!label) return resolveParsed(found, options, defaults);
  const offsetSeconds = offsetOfAbbreviation(label);
  if (found.offsetSeconds !== undefined) {
    const agrees = (offsetSeconds ?? found.offsetSeconds) === found.offsetSeconds;
    // Go writes Manila's time as "+0800 PST" and Havana's as "-0400 CDT".
    if (agrees || /^(PS|CD)T$/i.test(label)) return resolveParsed(found, options, defaults);
    return new Invalid("conflicting offset", `${quote(label)} is not the offset beside it`);
  }

  const resolve = (fields: Captures, disambiguation?: "earlier" | "later"): ZonedTime | Invalid =>
    resolveParsed(fields, { ...options, disambiguation, setZone: true }, defaults);
  for (const each of [locale?.locale ?? [], LABEL_LOCALES].flat()) {
    const time = resolveWithLabel(found, label, resolve, localeFrom({ locale: each }, {}));
    if (time instanceof Invalid && time.reason !== "unparsable") return time;
    if (!(time instanceof Invalid))
      return options.setZone || !found.zoneName
        ? time
        : resolveParsed({ ...found, offsetSeconds: time.offsetMs / 1000 }, options, defaults);
  }
  if (offsetSeconds !== undefined) {
    return resolveParsed(
      { ...found, offsetSeconds },
      { onOffsetConflict: "reject", ...options },
      defaults,
    );
  }
  return new Invalid(
    "unparsable",
    `${quote(label)} names no single zone; write an offset or an IANA name, or set option zone to the zone it means`,
  );
}
