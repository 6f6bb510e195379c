import assert from "node:assert/strict";
import os from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import { asScript } from "./support/hosts.js";
import { PROJECT } from "./support/paths.js";
import { eachExample, eachPage, FOR_ANY_HOST, writePrograms } from "./support/programs.js";
import { testExamples } from "./support/results.js";

// With a second core, each build starts a thread that loads the minifier again, which is most of its time.
os.availableParallelism = () => 1;

/** Resolves as a tool that does not read `exports`, and takes each entry from one field. */
const byField = (field) => ({
  exportsFields: [],
  byDependency: { esm: { mainFields: [field] } },
});

/** Each program is built alone, or webpack would keep all that any of them uses. */
async function buildAndRun(folder, { groupBy, resolve }) {
  const path = join(PROJECT, folder, "dist");
  const crashes = [];
  let output = "";
  for (const program of writePrograms(folder, FOR_ANY_HOST, { groupBy })) {
    const filename = `${program.name}.js`;
    const stats = await promisify(webpack)({
      ...{ mode: "production", context: PROJECT, entry: program.file, output: { path, filename } },
      ...{ resolve: { tsconfig: false, ...resolve }, performance: false },
      module: { rules: [{ test: /\.mjs$/, resolve: { fullySpecified: false } }] },
    });
    assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString("errors-warnings"));
    output += await asScript(join(path, filename), program).catch((error) => crashes.push(error));
  }
  assert.ok(crashes.length === 0, crashes.join("\n"));
  return output;
}

/**
 * This minifier has gone wrong where a helper has only one caller, which depends on what is imported.
 * Each build takes about a second, so only the many examples of the main entry share bundles.
 */
const eachPageOrExample = (example) =>
  (example.imports.join() === "zonewise" ? eachPage : eachExample)(example);

testExamples("webpack, in small bundles", FOR_ANY_HOST, () =>
  buildAndRun("webpack", { groupBy: eachPageOrExample }),
);

testExamples("webpack, from the ES2019 files", FOR_ANY_HOST, () =>
  buildAndRun("webpack-es2019", { resolve: byField("module") }),
);

testExamples("webpack, from the CommonJS files", FOR_ANY_HOST, () =>
  buildAndRun("webpack-commonjs", { resolve: byField("main") }),
);
