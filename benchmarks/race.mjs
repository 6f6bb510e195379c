// Times one library on every row, and prints the times and the answers as JSON.

import { usualInputs } from "./inputs.mjs";
import { LIBRARIES } from "./libraries.mjs";
import { timeEach } from "./timing.mjs";

const operations = await LIBRARIES[process.argv[2]]();
const inputs = usualInputs();

// All rows run before any is timed, so that none enjoys code that was tuned to it alone.
const results = Object.entries(operations).map(([name, operation]) => [
  name,
  { answers: inputs.map((input) => operation(input)) },
]);

// The best of three rounds, so that a moment of other load on the machine spoils no row.
for (const [name, result] of [...results, ...results, ...results]) {
  result.ns = Math.min(result.ns ?? Infinity, await timeEach(operations[name], inputs, 150));
}
console.log(JSON.stringify(Object.fromEntries(results)));
