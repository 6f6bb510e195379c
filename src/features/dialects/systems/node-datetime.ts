import type { Dialect } from "../dialect";

/** The tokens of the node-datetime package. */
// prettier-ignore
export const nodeDatetimeDialect: Dialect = {
  tokens: {
    Y: "yyyy", y: "yy", m: "MM", n: "{shortMonth}", f: "{longMonth}",
    d: "dd", D: "{ordinalDay}", w: "EEE", W: "EEEE",
    H: "HH", I: "hh", M: "mm", S: "ss", N: "SSS", p: "a",
  },
};
