// Times one library on one kind of traffic, and prints JSON:
// `node race.mjs LIBRARY JOB ZONES LOCALES`. Each has its own process, so that memory is its own.

import { createHash } from "node:crypto";
import { timeEach } from "../timing.mjs";
import { JOBS, requests } from "./jobs.mjs";

const [name, job, zones, locales] = process.argv.slice(2);
const { DateTime } = await import(name === "Luxon" ? "luxon" : "../../dist/index.mjs");
const inputs = requests(Number(zones), Number(locales));
const call = (input) => JOBS[job].run(DateTime, input);

// A hash of the answers, since a list of them would count as the library's memory.
const hash = createHash("sha256");
const start = performance.now();
for (const input of inputs) {
  const answer = call(input);
  if (!answer || answer === "Invalid DateTime") throw new Error(JSON.stringify(input));
  hash.update(`${answer}\n`);
}
const firstPassNs = ((performance.now() - start) * 1e6) / inputs.length;

const ns = await timeEach(call, inputs, 500);
const peakMB = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify([{ ns, firstPassNs, peakMB, answers: hash.digest("hex") }]));
