import type { Dialect } from "../dialect";

/** The tokens of TurboCommons' `DateTimeObject`. */
// prettier-ignore
export const turboCommonsDialect: Dialect = {
  tokens: {
    Y: "yyyy", y: "{yearOfCentury}", M: "MM", m: "M", D: "dd", d: "d",
    H: "HH", h: "H", N: "mm", n: "m", S: "ss", s: "s",
    u: "{fraction3}", U: "{fraction6}", Offset: "{offset}",
    // TurboCommons' default format ends in this. Our offset brings its own sign.
    "+Offset": "{offset}",
  },
};
