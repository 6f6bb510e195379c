// Races every library on the main jobs, each in its own process.

import { writeFileSync } from "node:fs";
import { drawChart } from "./chart.mjs";
import { LIBRARIES } from "./libraries.mjs";
import { OPERATIONS } from "./operations.mjs";
import {
  bestOfTurns,
  countDiffering,
  geometricMean,
  path,
  printHeader,
  printRow,
  run,
  times,
  whole,
} from "./report.mjs";

/** Runs the libraries, and checks their answers against ours. */
async function race(names, options) {
  const best = await bestOfTurns(names, (name) => run("race.mjs", [name], options));
  const results = Object.fromEntries(names.map((name, index) => [name, best[index]]));
  for (const [name, rows] of Object.entries(results)) {
    for (const [row, { answers }] of Object.entries(rows)) {
      const differing = countDiffering(answers, results.Zonewise[row].answers);
      // Libraries part ways on the few inputs that land in a gap, a fold or at a month's end.
      if (differing > (/Luxon|Zonewise|Intl/.test(name) ? 0 : answers.length / 50))
        throw new Error(`${name} disagrees on ${differing} inputs of ${row}`);
      if (differing)
        console.log(`${name} differs on ${differing} of ${answers.length} inputs of ${row}.`);
    }
  }
  return results;
}

function printFunctions(results) {
  const names = ["Zonewise functions", "date-fns", "temporal-polyfill/fns"];
  printHeader("Operation, ns", ...names);
  for (const row of Object.keys(results[names[0]])) {
    printRow(
      OPERATIONS[row].title,
      ...names.map((name) => (results[name][row] ? whole(results[name][row].ns) : "")),
    );
  }
}

function printBundledRules(results) {
  const [host, bundled] = [results.Zonewise, results["Zonewise with bundled rules"]];
  printHeader("Operation", "The host's rules, ns", "The bundled rules, ns", "Ratio");
  for (const row of ["zonedHour", "wallToInstant", "plusDays", "isoToISO", "localizedZone"]) {
    const [before, after] = [host[row].ns, bundled[row].ns];
    printRow(OPERATIONS[row].title, whole(before), whole(after), times(before / after));
  }
}

export async function reportConversions(drawsChart) {
  const all = await race(Object.keys(LIBRARIES).filter((name) => name !== "native Temporal"));
  const { Zonewise, Luxon } = all;
  const others = Object.entries(all).filter(([name]) => !/Zonewise|Luxon/.test(name));
  const onDeno = await race(["Zonewise", "native Temporal"], { needsTemporal: true });

  const rows = Object.entries(OPERATIONS).map(([row, { title, core }]) => {
    const rivals = others.filter(([, results]) => results[row]);
    const [rival, results] = rivals.sort((a, b) => a[1][row].ns - b[1][row].ns)[0] ?? [];
    const temporal = onDeno["native Temporal"][row]?.ns / onDeno.Zonewise[row].ns;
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

  printFunctions(all);
  printBundledRules(all);
  if (drawsChart) writeFileSync(path("../docs/performance.svg"), drawChart(core));
}
