/** What each token writes. */

import { monthOf, quarterOf, yearOf } from "../calendar/gregorian";
import { weekdayOf, weekNumberOf, weekYearOf, type WeekRule } from "../calendar/week";
import { TWO_DIGITS } from "../core/numbers";
import { MINUTE_MS } from "../core/units";
import { calendarOf } from "../locale/calendars";
import { nativeDigitsOf, numberWriter } from "../locale/digits";
import type { Locale } from "../locale/locale";
import { namedForm, nameOptions, namesOf, wallFormatter, type NamedPart } from "../locale/names";
import { weekSettingsOf } from "../locale/week-rules";
import { partOf } from "../intl/date-time-format";
import { formatOffset } from "../zone/offset-text";
import {
  dateOf,
  FIELD_GETTERS,
  hourOf,
  millisecondOf,
  offsetMsAt,
  wallMsOf,
  type ZonedTime,
} from "../zone/zoned-time";
import { localizedText } from "./localized";
import { presetOfMacro } from "./presets";
import type { FieldName } from "../calendar/fields";
import { numberOfToken } from "./number-tokens";

/** What a call adds to a compiled format. */
export interface WriteContext {
  /** The value's own locale, which decides its local weeks. */
  readonly config: Locale;
}

/** Writes one piece of a time. `options` are passed on to `Intl` by macros. */
export type Writer = (time: ZonedTime, context: WriteContext, options?: object) => string;

type Getter = (time: ZonedTime, rule?: WeekRule) => number;

/** ISO year 0 is 1 BC. */
const yearOfEra: Getter = (time) => Math.max(yearOf(dateOf(time)), 1 - yearOf(dateOf(time)));

/** The letters that write something other than a plain field. */
const GETTERS: Record<string, Getter | undefined> = {
  h: (time) => hourOf(time) % 12 || 12,
  q: (time) => quarterOf(dateOf(time)),
  i: (time, rule) => weekYearOf(time.epochDay, rule),
  n: (time, rule) => weekNumberOf(time.epochDay, rule),
  X: (time) => Math.floor(time.epochMs / 1000),
  x: (time) => Math.round(time.epochMs),
};

/** The name that a token stands for: its part, its length, and whether it is inflected. */
export function nameOfToken(token: string): [NamedPart, string, boolean] | undefined {
  const [letter] = token;
  if (token === "a") return ["dayPeriod", "short", false];
  const lengths =
    letter === "G" ? ["short", "long", "", "", "narrow"] : ["", "", "short", "long", "narrow"];
  const length = lengths[token.length - 1];
  const part = ({ G: "era", M: "month", L: "month", E: "weekday", c: "weekday" } as const)[letter];
  return part && length ? [part, length, letter === "M" || letter === "E"] : undefined;
}

/** The place of a time's name among those that `namesOf` lists. */
export const NAME_INDEXES: Record<NamedPart, Getter> = {
  month: (time) => monthOf(dateOf(time)) - 1,
  weekday: (time) => weekdayOf(time.epochDay) - 1,
  dayPeriod: hourOf,
  era: (time) => (yearOf(dateOf(time)) > 0 ? 1 : 0),
};

function intlPartWriter(locale: Locale, options: object, part: NamedPart | "year" | "day"): Writer {
  const formatter = wallFormatter(locale, options);
  // The Chinese and Korean calendars have no year number of their own.
  return (time) =>
    partOf(formatter, wallMsOf(time), part) ??
    partOf(formatter, wallMsOf(time), "relatedYear" as "year") ??
    "";
}

function nameWriter(locale: Locale, part: NamedPart, length: string, isInDate: boolean): Writer {
  const calendar = calendarOf(locale);
  const hasOwnNames = part === "era" || (part === "month" && calendar !== "buddhist");
  if (calendar !== "gregory" && hasOwnNames) {
    return intlPartWriter(
      locale,
      nameOptions(part, ...namedForm(locale, part, length, isInDate)),
      part,
    );
  }
  const names = namesOf(locale, part, length, isInDate);
  const indexOf = NAME_INDEXES[part];
  return (time) => names[indexOf(time)];
}

function fieldWriter(token: string, get: Getter, locale: Locale): Writer {
  const [letter] = token;
  const part = ({ y: "year", M: "month", L: "month", d: "day" } as const)[letter];
  if (part && (locale.outputCalendar ?? "gregory") !== "gregory") {
    const style = { [part]: token.length === 2 ? "2-digit" : "numeric" };
    return intlPartWriter(locale, letter === "L" ? { ...style, day: "numeric" } : style, part);
  }

  // Most tokens of most formats are these, and a call less for each is worth the line.
  if (/^([MdHhms])\1$/.test(token) && !nativeDigitsOf(locale))
    return (time) => TWO_DIGITS[get(time)];

  const write = numberWriter(locale, token.length);
  const isShortYear = /^(yy|kk|ii)$/.test(token);
  const isLocalWeek = letter === "i" || letter === "n";
  if (!isShortYear && !isLocalWeek) return (time) => write(get(time));
  return (time, { config }) => {
    const value = get(
      time,
      isLocalWeek ? (locale.weekSettings ?? weekSettingsOf(config)) : undefined,
    );
    return write(isShortYear ? +String(value).slice(-2) : value);
  };
}

function zoneWriter(length: number, { locale }: Locale): Writer | undefined {
  const style = (["narrow", "short", "techie"] as const)[length - 1];
  if (style) {
    // A custom zone may write its own offset, unless that was rounded along with the wall time.
    return ({ timeZone, epochMs, offsetMs }) =>
      timeZone.type === "system" || offsetMs !== offsetMsAt(timeZone, epochMs)
        ? formatOffset(offsetMs / MINUTE_MS, style)
        : timeZone.formatOffset(epochMs, style);
  }
  const format = (["short", "long"] as const)[length - 4];
  return format && ((time) => `${time.timeZone.offsetName(time.epochMs, { format, locale })}`);
}

/** The writer of a token, or `undefined` if it is no token and stands for itself. */
export function writerOf(
  token: string,
  locale: Locale,
  namesLocale = locale,
  hasEra = false,
): Writer | undefined {
  const [letter] = token;
  const { length } = token;
  if (letter === "u" && length <= 3) {
    const write = numberWriter(locale, 4 - length);
    return (time) => write(Math.floor(millisecondOf(time) / 10 ** (length - 1)));
  }
  const [field, maxDigits] = numberOfToken(token);
  // As in Luxon, `yyyyy` is only read.
  if (maxDigits ? length !== 5 : /^x$/i.test(token)) {
    const get = GETTERS[letter] ?? FIELD_GETTERS[field as FieldName];
    return fieldWriter(token, hasEra && letter === "y" ? yearOfEra : get, locale);
  }
  const name = nameOfToken(token);
  if (name) return nameWriter(namesLocale, ...name);
  if (letter === "Z") return zoneWriter(length, locale);
  if (token === "z") return (time) => time.timeZone.name;

  const preset = presetOfMacro(token);
  return (
    preset &&
    ((time, _, options) =>
      localizedText(time, locale, options ? { ...options, ...preset } : preset))
  );
}
