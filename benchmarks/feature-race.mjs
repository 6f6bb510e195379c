// Times one contestant on the races of one file in `features`, and prints JSON:
// `node feature-race.mjs FILE CONTESTANT`. Races that need Temporal run only where it is native.

import { timeEach } from "./timing.mjs";

const [file, contestant] = process.argv.slice(2);
const { default: races } = await import(`./features/${file}`);

const rows = [];
for (const { title, inputs: makeInputs, contestants, needsTemporal = false } of races) {
  if (!contestants[contestant] || needsTemporal !== "Deno" in globalThis) continue;
  const [call, inputs] = [await contestants[contestant](), await makeInputs()];
  rows.push({ title, call, inputs, answers: inputs.map((input) => JSON.stringify(call(input))) });
}
for (const row of [...rows, ...rows, ...rows]) {
  row.ns = Math.min(row.ns ?? Infinity, await timeEach(row.call, row.inputs, 150));
}
console.log(JSON.stringify(rows.map(({ title, ns, answers }) => ({ title, ns, answers }))));
