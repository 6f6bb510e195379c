// Puts examples together into programs, which the tools then build or load.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PROJECT } from "./paths.js";

const ALL = JSON.parse(readFileSync(join(PROJECT, "examples.json"), "utf8"));

export const FOR_ANY_HOST = ALL.filter(({ needs }) => !needs);
export const FOR_NODE = ALL.filter(({ needs }) => needs !== "jest");
export const FOR_JEST = ALL;

/** The other packages that examples import. A bundle for Node.js leaves them out. */
export const OTHER_PACKAGES = [...new Set(FOR_NODE.flatMap(({ imports }) => imports))].filter(
  (name) => !/^zonewise($|\/)/.test(name),
);

// The fewer examples a program has, the more a bundler shakes out and inlines.
export const eachExample = ({ name }) => name;
export const eachPage = ({ file }) => file.split(/[/.]/, 3).join("-");
const wholeManual = () => "manual";

/** Writes a file in the project, and gives its full path. */
export function write(path, text) {
  const file = join(PROJECT, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

function sourceOf(batches, isCommonJS) {
  const extension = isCommonJS ? "cjs" : "mjs";
  const load = (from, name, local = name) =>
    isCommonJS
      ? `const { ${name}: ${local} } = require("${from}");`
      : `import { ${name} as ${local} } from "${from}";`;
  const variable = ({ name }) => name.replaceAll("-", "_");
  const examples = batches.flat();
  const row = (example) => `["${example.id}", ${variable(example)}, ${example.resultCount}]`;
  return `
${load("zonewise", "Settings")}
${load(`../run.${extension}`, "failuresOf")}
${examples.map((each) => load(`../examples/${each.name}.${extension}`, "default", variable(each))).join("\n")}

const BATCHES = [${batches.map((batch) => `[${batch.map(row).join(",\n")}]`).join(",\n")}];

globalThis.runBatch = async (index) => {
  const results = {};
  for (const [id, run, count] of BATCHES[index]) results[id] = await failuresOf(run, count, Settings);
  return "\\nRESULTS " + JSON.stringify(results) + "\\n";
};
`;
}

/**
 * Writes programs in the project's `folder`. Each defines the global `runBatch(index)`, which runs
 * some of its examples and gives a line to print. Every batch needs a newly loaded program: an
 * example that changes zone rules, say, is alone in its batch.
 */
export function writePrograms(folder, examples, options = {}) {
  const { groupBy = wholeManual, extension = "mjs" } = options;
  return [...Map.groupBy(examples, groupBy)].map(([name, group]) => {
    const batches = [
      group.filter(({ runsAlone }) => !runsAlone),
      ...group.filter(({ runsAlone }) => runsAlone).map((example) => [example]),
    ].filter((batch) => batch.length > 0);
    const file = write(`${folder}/${name}.${extension}`, sourceOf(batches, extension === "cjs"));
    return { name, file, batchIndexes: [...batches.keys()] };
  });
}
