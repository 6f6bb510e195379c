import { DateTime, Pattern, strftimeDialect, toDateTime } from "zonewise";
import { askPostgres } from "../../support/postgres-answers";

const own = { setZone: true };
const READERS = {
  mail: (name) => DateTime.fromRFC2822(`6 May 2024 07:08:09 ${name}`, own),
  sql: (name) => DateTime.fromSQL(`2024-05-06 07:08:09 ${name}`, own),
  typed: (name) => toDateTime(`May 6, 2024 07:08:09 ${name}`, own),
  pattern: (name) => new Pattern("%F %Z", strftimeDialect).parse(`2024-05-06 ${name}`, own),
};

test.each([
  ["PDT", -7, "mail sql typed pattern"],
  ["CST", -6, "mail sql"],
  ["CEST", 2, "sql typed pattern"],
  ["acst", 9.5, "sql typed pattern"],
  ["BST", 1, "sql pattern"],
  ["MSK", 3, "pattern"],
  ["IST", NaN, ""],
])("%s is read by the formats that the manual lists", (name, hours, formats) => {
  const read = Object.entries(READERS).filter(([, reader]) => reader(name).isValid);
  expect(read.map(([format]) => format).join(" ")).toBe(formats);
  for (const [, reader] of read) expect(reader(name).offset).toBe(hours * 60);
});

test("every abbreviation that both fromSQL and PostgreSQL read has the same offset in each", () => {
  const [rows] = askPostgres([
    ["select abbrev, extract(epoch from utc_offset)::int as seconds from pg_timezone_abbrevs"],
  ]);
  const read = rows.filter(({ abbrev }) => READERS.sql(abbrev).isValid);
  expect(read.length).toBeGreaterThan(40);
  expect(read.filter((row) => READERS.sql(row.abbrev).offset * 60 !== row.seconds)).toEqual([]);
});
