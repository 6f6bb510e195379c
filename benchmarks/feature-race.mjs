// Times one contestant on the races of one file in `features`, and prints JSON:
// `node feature-race.mjs FILE CONTESTANT`. Races that need Temporal run only where it is native.

import { timeEach, timeEachAsync } from "./timing.mjs";

const [file, contestant] = process.argv.slice(2);
const { default: races } = await import(`./features/${file}`);

const rows = [];
for (const { title, inputs: makeInputs, contestants, needsTemporal = false } of races) {
  if (!contestants[contestant] || needsTemporal !== "Deno" in globalThis) continue;
  const [call, inputs] = [await contestants[contestant](), await makeInputs()];
  const results = inputs.map((input) => call(input));
  const answers = (await Promise.all(results)).map((answer) => JSON.stringify(answer));
  const time = results[0] instanceof Promise ? timeEachAsync : timeEach;
  rows.push({ title, answers, count: inputs.length, time: () => time(call, inputs, 150) });
}
for (const row of [...rows, ...rows, ...rows]) {
  // A pass that takes seconds has already averaged out any moment of other load.
  if (row.ns * row.count > 1e9) continue;
  row.ns = Math.min(row.ns ?? Infinity, await row.time());
}
console.log(JSON.stringify(rows.map(({ title, ns, answers }) => ({ title, ns, answers }))));
