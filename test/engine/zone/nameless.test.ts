import { inNewProcess } from "../../support/child";

test("typed text with a zone's name is read where the host's zone has none", () => {
  const times = inNewProcess(
    ({ toDateTime }) =>
      ["ET", "Japan Standard Time"].map((name) => +toDateTime(`May 6 2024 3pm ${name}`)),
    { env: { TZ: "JST-9" } },
  );
  expect(times).toEqual([Date.UTC(2024, 4, 6, 19), Date.UTC(2024, 4, 6, 6)]);
});

test.each([
  ["JST-9", "+09:00", "UTC+9"],
  ["GMT+3", "-03:00", "UTC-3"],
  ["", "+00:00", "UTC"],
])("under TZ=%j, text has the offset in place of a name, and reads back", (TZ, offset, name) => {
  const { texts, instants } = inNewProcess(
    ({ DateTime, Pattern, phpDialect, unicodeDialect }) => {
      const time = DateTime.fromMillis(17e11, { locale: "en-US" });
      const iso = time.toISO({ extendedZone: true });
      const sql = time.toSQL({ includeZone: true });
      const tokens = time.toFormat("y-MM-dd HH:mm:ss z");
      const php = new Pattern("Y-m-d H:i:s e", phpDialect);
      const java = new Pattern("yyyy-MM-dd HH:mm:ss VV", unicodeDialect);
      const zone = "Asia/Dubai";
      return {
        texts: [iso.slice(23), sql.slice(24), tokens.slice(20), php.format(time).slice(20)],
        instants: [
          DateTime.fromISO(iso, { zone }),
          DateTime.fromSQL(sql, { zone }),
          DateTime.fromFormat(tokens, "y-MM-dd HH:mm:ss z", { zone }),
          php.parse(php.format(time), { zone }),
          java.parse(java.format(time), { zone }),
        ].map(Number),
      };
    },
    { env: { TZ } },
  );
  expect(texts).toEqual([`${offset}[${offset}]`, offset, name, offset]);
  expect(instants).toEqual(Array(5).fill(17e11));
});
