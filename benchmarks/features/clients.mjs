// A real package that depends on Luxon, from its input to its output, with and without the alias.

import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const ZONES = ["America/Chicago", "Europe/Berlin", "Australia/Sydney", "Asia/Tokyo"];
const EXPRESSIONS = ["0 9 * * 1-5", "*/15 8-17 * * *", "30 6 1,15 * *", "0 12 * * 0"];

/** Loads cron-parser with this library as its "luxon", which is all that the alias does. */
function cronParserOn(library) {
  const id = require.resolve("luxon");
  require.cache[id] = { id, loaded: true, exports: library };
  const { CronExpressionParser } = require("cron-parser");
  const currentDate = new Date("2024-01-15T00:00Z");
  return ({ expression, tz }) => {
    const dates = CronExpressionParser.parse(expression, { currentDate, tz }).take(50);
    return dates.reduce((sum, date) => sum + date.getTime(), 0);
  };
}

export default [
  {
    title: "cron-parser: read an expression and list 50 times",
    inputs: () => ZONES.flatMap((tz) => EXPRESSIONS.map((expression) => ({ expression, tz }))),
    contestants: {
      Zonewise: () => cronParserOn(require("../../dist/index.cjs")),
      Luxon: () => cronParserOn(require("luxon")),
    },
  },
];
