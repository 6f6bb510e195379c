// Races every library, each in its own process, and prints Markdown. With --chart it also redraws
// docs/performance.svg.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { drawChart } from "./chart.mjs";
import { LIBRARIES } from "./libraries.mjs";
import { OPERATIONS } from "./operations.mjs";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const NEWEST_NODE = path("node_modules/node/bin/node");

function run(node, script, ...args) {
  const options = { encoding: "utf8", maxBuffer: 1e8, env: { ...process.env, TZ: "UTC" } };
  return JSON.parse(execFileSync(node, ["--expose-gc", path(script), ...args], options));
}

/** Runs the libraries, and checks their answers against the first one's. */
function race(node, names) {
  const results = Object.fromEntries(names.map((name) => [name, run(node, "race.mjs", name)]));
  for (const [name, rows] of Object.entries(results)) {
    for (const [row, { answers }] of Object.entries(rows)) {
      const ours = results.Zonewise[row].answers;
      const differing = answers.filter((answer, index) => answer !== ours[index]).length;
      // Libraries part ways on the few inputs that land in a gap, a fold or at a month's end.
      if (differing > (name === "Luxon" ? 0 : answers.length / 50))
        throw new Error(`${name} disagrees on ${differing} inputs of ${row}`);
      if (differing)
        console.log(`${name} differs on ${differing} of ${answers.length} inputs of ${row}.`);
    }
  }
  return results;
}

const whole = (number) => Math.round(number).toLocaleString("en-US");
const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const printHeader = (...cells) =>
  [cells, cells.map(() => "---")].forEach((row) => printRow(...row));
const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

console.log(`Node.js ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`);
const { Zonewise, Luxon, ...others } = race(
  process.execPath,
  Object.keys(LIBRARIES).filter((name) => name !== "native Temporal"),
);
const newest = race(NEWEST_NODE, ["Zonewise", "native Temporal"]);

const rows = Object.entries(OPERATIONS).map(([row, { title, core }]) => {
  const rivals = Object.entries(others).filter(([, results]) => results[row]);
  const [rival, results] = rivals.sort((a, b) => a[1][row].ns - b[1][row].ns)[0] ?? [];
  const temporal = newest["native Temporal"][row]?.ns / newest.Zonewise[row].ns;
  return {
    title,
    core,
    rival,
    temporal,
    ours: Zonewise[row].ns,
    luxon: Luxon[row].ns,
    best: results?.[row].ns,
  };
});

console.log();
printHeader(
  "Operation",
  "Zonewise, ns",
  "Luxon, ns",
  "vs Luxon",
  "Best other, ns",
  "vs best",
  "vs native Temporal",
);
for (const { title, ours, luxon, best, rival, temporal } of rows) {
  printRow(
    title,
    whole(ours),
    whole(luxon),
    times(luxon / ours),
    best ? `${rival} ${whole(best)}` : "",
    best ? times(best / ours) : "",
    temporal ? times(temporal) : "",
  );
}
const core = rows.filter((row) => row.core);
const mean = (rivalOf) => times(geometricMean(core.map((row) => rivalOf(row) / row.ours)));
printRow(
  `geometric mean of the first ${core.length}`,
  "",
  "",
  mean((row) => row.luxon),
  "",
  mean((row) => row.best),
  "",
);

/** The median of some runs, taken in turns so that a drifting machine favours neither library. */
function footprint(name, libraries, runs) {
  const samples = Array.from({ length: runs }, () =>
    libraries.map((library) => run(process.execPath, "footprint.mjs", name, library)),
  );
  return libraries.map(
    (_, index) => samples.map((sample) => sample[index]).sort((a, b) => a - b)[runs >> 1],
  );
}

console.log();
printHeader("Measure", "Zonewise", "Luxon", "Ratio");
for (const [name, title, runs] of [
  ["cold", "nothing cached, ns a conversion", 5],
  ["import", "import and first conversion, ms", 21],
  ["require", "require and first conversion, ms", 21],
  ["bytes", "bytes for each retained DateTime", 1],
]) {
  const [ours, luxon] = footprint(name, ["Zonewise", "Luxon"], runs);
  printRow(
    title,
    ...[ours, luxon].map((value) => (value < 100 ? value.toFixed(1) : whole(value))),
    times(luxon / ours),
  );
}
for (const name of ["conversion", "merge", "xor"]) {
  printRow(
    `${name}: time for each item, 1,000,000 over 100,000`,
    times(footprint(`${name}Growth`, ["Zonewise"], 1)[0]),
    "",
    "",
  );
}

const alone = (name) => footprint(name, ["Zonewise"], 3)[0];
printRow("a new toolkit and its first value, ns", whole(alone("toolkit")), "", "");
printRow(
  "conversion after 1,000 toolkits were used, over before",
  times(alone("toolkitSlowdown")),
  "",
  "",
);

if (process.argv.includes("--chart"))
  writeFileSync(path("../docs/performance.svg"), drawChart(core));
