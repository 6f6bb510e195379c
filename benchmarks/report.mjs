// What the parts of the benchmark share: running a script in its own process, and printing.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
export const NEWEST_NODE = path("node_modules/node/bin/node");

export function run(script, args, { node = process.execPath, TZ = "UTC" } = {}) {
  const options = { encoding: "utf8", maxBuffer: 1e9, env: { ...process.env, TZ } };
  return JSON.parse(execFileSync(node, ["--expose-gc", path(script), ...args], options));
}

export const whole = (number) => Math.round(number).toLocaleString("en-US");
export const times = (ratio) => `${ratio < 10 ? ratio.toFixed(2) : whole(ratio)}×`;
export const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function printHeader(...cells) {
  console.log();
  for (const row of [cells, cells.map(() => "---")]) printRow(...row);
}

export const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

export const countDiffering = (answers, ours) =>
  answers.filter((answer, index) => answer !== ours[index]).length;
