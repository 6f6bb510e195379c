import fc from "fast-check";
import * as luxon from "luxon";
import { DateTime, dayjsDialect, fromHTMLDateTime, Pattern, toDateTime } from "zonewise";
import { offsetPattern, offsetSyntax, parseOffset } from "../../../src/engine/core/offsets";
import { between, oneOf } from "../../support/samples";

const own = { setZone: true };
const byToken = (token) => (offset) => DateTime.fromFormat(`1850 ${offset}`, `y ${token}`, own);
const READERS = {
  iso: (offset) => DateTime.fromISO(`1850-05-06T07:08:09${offset}`, own),
  sql: (offset) => DateTime.fromSQL(`1850-05-06 07:08:09 ${offset}`, own),
  mail: (offset) => DateTime.fromRFC2822(`6 May 1850 07:08:09 ${offset}`, own),
  html: (offset) => fromHTMLDateTime(`1850-05-06T07:08:09${offset}`, own),
  Z: byToken("Z"),
  ZZ: byToken("ZZ"),
  ZZZ: byToken("ZZZ"),
  pattern: (offset) => new Pattern("YYYY Z", dayjsDialect).parse(`1850 ${offset}`, own),
  typed: (offset) => toDateTime(`6 May 1850 07:08:09 ${offset}`, own),
};

test.each([
  ["Z", 0, "iso sql mail html pattern typed"],
  ["+05", 300, "iso sql Z ZZ ZZZ pattern typed"],
  ["+05:30", 330, "iso sql html Z ZZ pattern typed"],
  ["+0530", 330, "iso sql mail html ZZZ pattern typed"],
  ["+05:30:15", 330.25, "iso sql Z ZZ pattern typed"],
  ["+053015", 330.25, "iso sql ZZZ pattern typed"],
  ["+5", 300, "Z ZZ ZZZ pattern typed"],
  ["+5:30", 330, "Z ZZ pattern typed"],
  ["+130", 90, "ZZZ"],
  ["+5:3", 303, "Z"],
  ["+24:00", NaN, ""],
  ["+05:60", NaN, ""],
  ["+05:", NaN, ""],
])("%s is read by the formats that the manual lists", (offset, minutes, formats) => {
  const read = Object.entries(READERS).filter(([, reader]) => reader(offset).isValid);
  expect(read.map(([name]) => name).join(" ")).toBe(formats);
  for (const [, reader] of read) expect(reader(offset).offset).toBe(minutes);
});

test("each offset token reads what Luxon writes with it", () => {
  fc.assert(
    fc.property(between(-1439, 1439), oneOf("Z", "ZZ", "ZZZ"), (minutes, token) => {
      const zone = luxon.FixedOffsetZone.instance(minutes);
      const text = luxon.DateTime.fromMillis(0, { zone }).toFormat(token);
      expect(byToken(token)(text).offset).toBe(minutes);
    }),
  );
});

test("the regular expression of a syntax takes exactly what its reader takes", () => {
  const syntaxes = fc.record({
    colon: oneOf("required", "optional", "forbidden"),
    needsMinutes: fc.boolean(),
    allowsSeconds: fc.boolean(),
    oneDigitHours: oneOf("never", "apart"),
  });
  const texts = fc.array(oneOf("0", "5", "05", "23", "24", "59", "60", ":", ":"), { maxLength: 5 });
  fc.assert(
    fc.property(syntaxes, texts, (differences, pieces) => {
      fc.pre(differences.colon !== "forbidden" || differences.oneDigitHours === "never");
      const syntax = offsetSyntax(differences as object);
      const text = "-" + pieces.join("");
      const isMatch = new RegExp(`^${offsetPattern(syntax)}$`).test(text);
      expect(parseOffset(text, syntax) !== undefined).toBe(isMatch);
    }),
    { numRuns: 3000 },
  );
});
