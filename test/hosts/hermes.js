// A model of the `Intl` of Hermes, the engine of React Native, made from that of Node.js. It follows
// doc/IntlAPIs.md and lib/Platform/Intl in facebook/hermes. The locale data stays that of Node.js.

const { Collator, DateTimeFormat, NumberFormat, getCanonicalLocales } = Intl;

const LETTERS = {
  era: "G",
  year: "y",
  month: "M",
  weekday: "E",
  day: "d",
  dayPeriod: "a",
  hour: "h",
  minute: "m",
  second: "s",
  fractionalSecond: "S",
  timeZoneName: "z",
};
const TYPES = Object.fromEntries(Object.entries(LETTERS).map(([type, letter]) => [letter, type]));
const WIDTHS = { "2-digit": 2, short: 3, long: 4, longOffset: 4, longGeneric: 4, narrow: 5 };

/** The Unicode pattern behind some parts. Without a date, names take their stand-alone letters. */
function patternOf(parts, options) {
  const has = (type) => parts.some((part) => part.type === type);
  const letters = { ...LETTERS };
  if (!has("day")) letters.weekday = "c";
  if (!has("day") && !has("year")) letters.month = "L";
  const symbols = parts.map(({ type, value }) => {
    if (type === "literal") return value.replace(/[a-z]+/gi, "'$&'");
    const isPadded = type === "minute" || type === "second";
    return (letters[type] ?? "?").repeat(isPadded ? 2 : (WIDTHS[options[type]] ?? 1));
  });
  return symbols.join("");
}

/**
 * iOS does not tell the parts. Hermes cuts the text into words and single other characters, and types
 * the nth piece by the nth letter of the pattern, from whose start it has removed repeats.
 */
function guessParts(text, pattern) {
  const distinct = pattern.replace(/(.)\1+/gs, "$1");
  const letters = distinct + pattern.slice(distinct.length);
  const pieces = text.match(/[\p{L}\p{M}\p{N}]+|./gsu);
  const isWord = (piece) => /^[\p{L}\p{M}\p{N}]*$/u.test(piece);
  if (!isWord(pieces.at(-1))) pieces.push("");
  return pieces.map((value, index) => ({
    type: (isWord(value) && TYPES[letters[index]]) || "literal",
    value,
  }));
}

const without = (object, ...keys) =>
  Object.fromEntries(Object.entries(object ?? {}).filter(([key]) => !keys.includes(key)));

function dateTimeFormatOf(isIOS) {
  const ignored = isIOS
    ? ["dayPeriod", "numberingSystem"]
    : ["dayPeriod", "fractionalSecondDigits"];
  return class {
    static supportedLocalesOf = DateTimeFormat.supportedLocalesOf;
    #options;
    #real;

    constructor(locales, options) {
      this.#options = without(options, ...ignored);
      this.#real = new DateTimeFormat(locales, this.#options);
    }

    // Unlike V8, Hermes keeps narrow spaces in the text.
    get format() {
      return (date) =>
        this.#real
          .formatToParts(date)
          .map(({ value }) => value)
          .join("");
    }

    formatToParts(date) {
      const parts = this.#real.formatToParts(date);
      return isIOS ? guessParts(this.format(date), patternOf(parts, this.#options)) : parts;
    }

    resolvedOptions() {
      const resolved = this.#real.resolvedOptions();
      // An alias is not resolved.
      resolved.timeZone = this.#options.timeZone ?? resolved.timeZone;
      if (!isIOS) return resolved;
      const hasCalendar = this.#options.calendar || /-ca-/.test(resolved.locale);
      return without(resolved, "numberingSystem", hasCalendar ? "" : "calendar");
    }
  };
}

/** It has no parts, no choice of digits and no choice of sign. */
class NumberFormatOnIOS {
  static supportedLocalesOf = NumberFormat.supportedLocalesOf;
  #real;

  constructor(locale, options) {
    const known = without(options, "numberingSystem", "signDisplay", "compactDisplay");
    this.#real = new NumberFormat(locale?.replace(/-u-.*/, ""), known);
  }

  get format() {
    return this.#real.format;
  }

  resolvedOptions() {
    return without(this.#real.resolvedOptions(), "numberingSystem");
  }
}

export function modelHermes(platform) {
  const isIOS = platform === "iOS";
  globalThis.Intl = {
    Collator,
    DateTimeFormat: dateTimeFormatOf(isIOS),
    NumberFormat: isIOS ? NumberFormatOnIOS : NumberFormat,
    getCanonicalLocales,
  };
}
