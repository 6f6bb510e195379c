// Makes a project that has installed the packed package, and writes each example there as a module.

import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { installPackage } from "../../support/install-package.mjs";
import { readExamples } from "../../support/manual/extract.cjs";
import { countResults, toModule } from "../../support/manual/to-module.cjs";
import { installed, PROJECT, ROOT } from "./paths.js";

const write = (path, text) => writeFileSync(join(PROJECT, path), text);

rmSync(join(PROJECT, ".."), { recursive: true, force: true });
installPackage(PROJECT);
symlinkSync(installed(""), join(PROJECT, "../node_modules"));
mkdirSync(join(PROJECT, "examples"));

const runner = readFileSync(join(ROOT, "test/support/manual/run.ts"), "utf8");
write("run.mjs", transformSync(runner, { loader: "ts" }).code);
write("run.cjs", transformSync(runner, { loader: "ts", format: "cjs" }).code);

const examples = readExamples()
  .filter(({ tag }) => !tag)
  .map((example) => ({
    ...example,
    name: example.id.replace(/\W/g, "-"),
    resultCount: countResults(example.code),
  }));
for (const { name, code } of examples) {
  write(`examples/${name}.mjs`, toModule(code));
  write(`examples/${name}.cjs`, toModule(code, "commonjs"));
}
write("examples.json", JSON.stringify(examples));
