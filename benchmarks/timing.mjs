import { measure } from "mitata";

/** Holds each answer, so that no engine can skip making it. */
export let kept;

async function medianOf(pass, milliseconds) {
  const options = {
    min_samples: 2,
    min_cpu_time: milliseconds * 1e6,
    batch_threshold: 0,
    gc: false,
  };
  return (await measure(pass, options)).p50;
}

/** The median time of a call over the inputs, in nanoseconds. */
export async function timeEach(call, inputs, milliseconds) {
  const pass = () => {
    for (const input of inputs) {
      const answer = call(input);
      // Reading a character makes a rope pay for being flattened.
      kept = typeof answer === "string" ? answer.charCodeAt(answer.length >> 1) : answer;
    }
  };
  return (await medianOf(pass, milliseconds)) / inputs.length;
}

/** The same for a call that returns a promise. */
export async function timeEachAsync(call, inputs, milliseconds) {
  const pass = async () => {
    for (const input of inputs) kept = await call(input);
  };
  return (await medianOf(pass, milliseconds)) / inputs.length;
}

/** The answers and the time of each operation, by its name. */
export async function timeOperations(operations, inputs) {
  // All rows run before any is timed, so that none enjoys code that was tuned to it alone.
  const results = Object.entries(operations).map(([name, operation]) => [
    name,
    { answers: inputs.map((input) => operation(input)) },
  ]);

  // The best of three rounds, so that a moment of other load on the machine spoils no row.
  for (const [name, result] of [...results, ...results, ...results]) {
    result.ns = Math.min(result.ns ?? Infinity, await timeEach(operations[name], inputs, 150));
  }
  return Object.fromEntries(results);
}
