import type { Dialect } from "./translate";

/** `letter` to `letter` seven times, as fractions of one to seven digits. */
function fractions(prefix: string, letter: string, meaning: string): Record<string, string> {
  return Object.fromEntries(
    [1, 2, 3, 4, 5, 6, 7].map((width) => [prefix + letter.repeat(width), `{${meaning}${width}}`]),
  );
}

/** The tokens of Day.js, with those of its format plugins, and of Moment. */
// prettier-ignore
export const dayjsDialect: Dialect = {
  quotes: { "[": "]" },
  twoDigitCutoffYear: 68,
  tokens: {
    YYYY: "yyyy", YY: "yy", BBBB: "{buddhistYear}", BB: "{shortBuddhistYear}",
    Q: "q", Qo: "{ordinalQuarter}",
    M: "M", MM: "MM", MMM: "MMM", MMMM: "MMMM", Mo: "{ordinalMonth}",
    D: "d", DD: "dd", Do: "{ordinalDay}", DDD: "o", DDDD: "ooo",
    d: "{weekdayFrom0}", dd: "{twoLetterWeekday}", ddd: "EEE", dddd: "EEEE", E: "c",
    w: "n", ww: "nn", wo: "{ordinalLocalWeek}", gg: "ii", gggg: "iiii",
    W: "W", WW: "WW", Wo: "{ordinalWeek}", GG: "kk", GGGG: "kkkk",
    H: "H", HH: "HH", h: "h", hh: "hh", k: "{hourFrom1}", kk: "{paddedHourFrom1}",
    m: "m", mm: "mm", s: "s", ss: "ss", A: "a", a: "{lowerMeridiem}",
    ...fractions("", "S", "fraction"), SSSSSSSS: "{fraction8}", SSSSSSSSS: "{fraction9}",
    Z: "{offset}", ZZ: "{compactOffset}", z: "ZZZZ", zzz: "ZZZZZ", X: "X", x: "x",
    LT: "{time}", LTS: "{timeWithSeconds}",
    L: "{paddedDate}", LL: "{longDate}",
    LLL: "{longDate} {time}", LLLL: "{longDateWithWeekday} {time}",
    l: "{shortDate}", ll: "{mediumDate}",
    lll: "{mediumDate} {time}", llll: "{mediumDateWithWeekday} {time}",
  },
};

/** The tokens of .NET's custom date and time formats. */
// prettier-ignore
export const dotnetDialect: Dialect = {
  quotes: { "'": "'", '"': '"' },
  escape: "\\",
  absorbsRuns: true,
  twoDigitCutoffYear: 49,
  tokens: {
    y: "{yearOfCentury}", yy: "yy", yyy: "y", yyyy: "yyyy", g: "G",
    M: "M", MM: "MM", MMM: "MMM", MMMM: "MMMM",
    d: "d", dd: "dd", ddd: "EEE", dddd: "EEEE",
    H: "H", HH: "HH", h: "h", hh: "hh", m: "m", mm: "mm", s: "s", ss: "ss",
    ...fractions("", "f", "fraction"),
    ...fractions("", "F", "trimmedFraction"),
    ...fractions(".", "F", "optionalFraction"),
    t: "{meridiemInitial}", tt: "a",
    z: "{offsetHours}", zz: "{paddedOffsetHours}", zzz: "{offset}", K: "{isoOffset}",
    "%": "",
  },
};

/** The tokens of PHP's `date` and `DateTime::format`. */
// prettier-ignore
export const phpDialect: Dialect = {
  escape: "\\",
  readsUnpadded: true,
  twoDigitCutoffYear: 69,
  tokens: {
    Y: "yyyy", y: "yy", o: "kkkk", L: "{leapYear}",
    m: "MM", n: "M", M: "MMM", F: "MMMM", t: "{daysInMonth}",
    d: "dd", j: "d", S: "{daySuffix}", z: "{dayOfYearFrom0}",
    D: "EEE", l: "EEEE", N: "c", w: "{weekdayFrom0}", W: "WW",
    H: "HH", G: "H", h: "hh", g: "h", i: "mm", s: "ss",
    v: "{looseFraction3}", u: "{looseFraction6}", A: "a", a: "{lowerMeridiem}",
    O: "{compactOffset}", P: "{offset}", p: "{offsetOrZ}", e: "z", T: "ZZZZ",
    U: "X", c: "yyyy-MM-dd'T'HH:mm:ss{offset}", r: "{mailDate}",
  },
};

/** The tokens of the node-datetime package. */
// prettier-ignore
export const nodeDatetimeDialect: Dialect = {
  tokens: {
    Y: "yyyy", y: "yy", m: "MM", n: "MMM", f: "MMMM",
    d: "dd", D: "{ordinalDay}", w: "EEE", W: "EEEE",
    H: "HH", I: "hh", M: "mm", S: "ss", N: "SSS", p: "a",
  },
};

/** The tokens of TurboCommons' `DateTimeObject`. */
// prettier-ignore
export const turboCommonsDialect: Dialect = {
  tokens: {
    Y: "yyyy", y: "{yearOfCentury}", M: "MM", m: "M", D: "dd", d: "d",
    H: "HH", h: "H", N: "mm", n: "m", S: "ss", s: "s",
    u: "{fraction3}", U: "{fraction6}", Offset: "{offset}",
  },
};
