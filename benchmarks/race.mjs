// Times one library on every row, and prints the times and the answers as JSON.

import { do_not_optimize, measure } from "mitata";
import { usualInputs } from "./inputs.mjs";
import { LIBRARIES } from "./libraries.mjs";

const operations = await LIBRARIES[process.argv[2]]();
const inputs = usualInputs();

/** Reading a character makes a rope pay for being flattened. */
const consume = (answer) =>
  typeof answer === "string" ? answer.charCodeAt(answer.length >> 1) : answer;

// All rows run before any is timed, so that none enjoys code that was tuned to it alone.
const results = Object.entries(operations).map(([name, operation]) => [
  name,
  { answers: inputs.map((input) => operation(input)) },
]);

// The best of three rounds, so that a moment of other load on the machine spoils no row.
for (const [name, result] of [...results, ...results, ...results]) {
  const operation = operations[name];
  const pass = () => {
    let sum = 0;
    for (const input of inputs) sum += consume(operation(input));
    do_not_optimize(sum);
  };
  const { p50 } = await measure(pass, { min_samples: 2, min_cpu_time: 2e8 });
  result.ns = Math.min(result.ns ?? Infinity, p50 / inputs.length);
}
console.log(JSON.stringify(Object.fromEntries(results)));
