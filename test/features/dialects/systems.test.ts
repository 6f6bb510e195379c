// Compares each dialect with what its system answered. scripts/dialects/record.mjs asks them.

import {
  DateTime,
  dayjsDialect,
  dotnetDialect,
  Pattern,
  phpDialect,
  strftimeDialect,
  unicodeDialect,
} from "zonewise";

const NONE = /(?!)/;

/**
 * For each system: the tokens that it has and we refuse, those that it refuses or prints as they
 * are and another system of the dialect has, and those that we write or read in another way.
 */
const SYSTEMS = [
  {
    name: "php",
    dialect: phpDialect,
    // PHP moves the date to fit the weekday, takes CST for Chicago's, and NDT for that of 1917.
    readsOtherwise: /^Wed, 31 Dec 69| CST$| NDT$/,
  },
  {
    name: "dotnet",
    dialect: dotnetDialect,
    added: /^[hHKz]$/,
    // .NET has this format only for a DateTime.
    writesOtherwise: /^U$/,
    localized: /^[dDfFgGyY]$/,
  },
  {
    name: "gnu-date",
    dialect: strftimeDialect,
    // GNU and Ruby disagree on most of these, and the others do nothing.
    unsupported: /^%([-_0][cntxzDFN]|\^[finostzNP])$/,
    added: /^%[fvLQ]$/,
    writesOtherwise: /^%\^v$/,
    localized: /^%(\^?c|E[cCY])$/,
  },
  // The C library under Python does not pad a year.
  { name: "python", dialect: strftimeDialect, localized: /%[cGY]/ },
  {
    name: "date-fns",
    dialect: unicodeDialect,
    // Periods of the day, and runs that are longer than LDML has them.
    unsupported: /^(b+|B+|([dhHkKmswI])\2{2,}|D{4,}|tt+|TT+|O{2,3}|([pPOz])\3{4}|(.)\4{5})$/,
    added: /^(n+|A+|F|VV|W|Z+)$/,
    // date-fns has offsets in place of a zone's names, and rounds seconds up before 1970.
    writesOtherwise: /^(z+|t)$/,
    localized: /^P(p*| p)$/,
  },
  {
    name: "java",
    dialect: unicodeDialect,
    unsupported: /^(N+|v+|\[HH\])$/,
    // Java 17 departs from LDML in F, and has its own names for zones. At zero, O is date-fns's.
    writesOtherwise: /^(F|z+)$|O$/,
  },
  {
    name: "moment",
    dialect: dayjsDialect,
    added: /^BB/,
    // The calendar year has no such week, so neither of us reads it.
    readsOtherwise: /^2021-W53$/,
    // These are Day.js's.
    writesOtherwise: /^(zo?|z{3,})$/,
    localized: /^l/i,
  },
];

const isSupported = (format, dialect) => {
  try {
    return !!new Pattern(format, dialect);
  } catch {
    return false;
  }
};

describe.each(SYSTEMS)("$name", ({ name, dialect, ...exceptions }) => {
  const { unsupported = NONE, added = NONE, localized = NONE } = exceptions;
  const { writesOtherwise = NONE, readsOtherwise = NONE } = exceptions;
  const answers = jest.requireActual(`./answers/${name}.json`);
  const times = answers.times.map(([iso, zone]) => DateTime.fromISO(iso, { zone }));
  const written = answers.written.filter(([format]) => isSupported(format, dialect));
  const listed = (formats) => formats.split(" ").filter((each) => each && !added.test(each));
  const read = (format, text) =>
    new Pattern(format, dialect).parse(text, { zone: answers.readingZone });

  test("has no token that we refuse, but for those known", () => {
    const refused = answers.written
      .map(([format]) => format)
      .filter((f) => !isSupported(f, dialect));
    expect(refused.filter((format) => !unsupported.test(format))).toEqual([]);
  });

  test("refuses no token that we take", () => {
    expect(listed(answers.refused).filter((format) => isSupported(format, dialect))).toEqual([]);
  });

  test("prints no letter that we take for a token", () => {
    const formats = listed(answers.literal).filter((format) => isSupported(format, dialect));
    expect(formats.map((format) => new Pattern(format, dialect).format(times[1]))).toEqual(formats);
  });

  test("writes what we write", () => {
    for (const [format, texts] of written.filter(([each]) => !writesOtherwise.test(each))) {
      // The last time is in the year 905, which not all pad in a locale's own forms.
      const end = localized.test(format) ? -1 : undefined;
      const ours = times.map((time) => new Pattern(format, dialect).format(time));
      expect([format, ours.slice(0, end)]).toEqual([format, texts.split("¦").slice(0, end)]);
    }
  });

  test("reads its own text as we do", () => {
    for (const [format, texts, instants = []] of written) {
      instants.forEach((instant, index) => {
        const text = texts.split("¦")[index];
        if (readsOtherwise.test(text)) return;
        const ours = read(format, text);
        // Where the system cannot read what it wrote, the text must at least come back from us.
        if (instant === null) expect(new Pattern(format, dialect).format(ours)).toBe(text);
        else expect([format, text, +ours]).toEqual([format, text, instant]);
      });
    }
  });

  test("reads and refuses odd text as we do", () => {
    const ours = answers.read.map(([format, text]) => {
      const time = read(format, text);
      return [format, text, time.isValid ? +time : null];
    });
    expect(ours).toEqual(answers.read);
  });
});
