import { measure } from "mitata";

/** Holds each answer, so that no engine can skip making it. */
export let kept;

/** The median time of a call over the inputs, in nanoseconds. */
export async function timeEach(call, inputs, milliseconds) {
  const pass = () => {
    for (const input of inputs) {
      const answer = call(input);
      // Reading a character makes a rope pay for being flattened.
      kept = typeof answer === "string" ? answer.charCodeAt(answer.length >> 1) : answer;
    }
  };
  const options = {
    min_samples: 2,
    min_cpu_time: milliseconds * 1e6,
    batch_threshold: 0,
    gc: false,
  };
  return (await measure(pass, options)).p50 / inputs.length;
}
