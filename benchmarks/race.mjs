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

for (const [name, result] of results) {
  const operation = operations[name];
  const pass = () => {
    let sum = 0;
    for (const input of inputs) sum += consume(operation(input));
    do_not_optimize(sum);
  };
  result.ns = (await measure(pass, { min_samples: 3, min_cpu_time: 5e8 })).p50 / inputs.length;
}
console.log(JSON.stringify(Object.fromEntries(results)));
