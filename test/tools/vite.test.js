import { join } from "node:path";
import { build } from "vite";
import { asScript } from "./support/hosts.js";
import { PROJECT } from "./support/paths.js";
import { eachPage, FOR_ANY_HOST, writePrograms } from "./support/programs.js";
import { testExamples } from "./support/results.js";

testExamples("Vite, a bundle for each page", FOR_ANY_HOST, async () => {
  const outDir = join(PROJECT, "vite/dist");
  let output = "";
  for (const program of writePrograms("vite", FOR_ANY_HOST, { groupBy: eachPage })) {
    const entryFileNames = `${program.name}.js`;
    const rolldownOptions = { input: program.file, output: { format: "iife", entryFileNames } };
    await build({
      ...{ root: PROJECT, configFile: false, logLevel: "error" },
      build: { outDir, emptyOutDir: false, reportCompressedSize: false, rolldownOptions },
    });
    output += await asScript(join(outDir, entryFileNames), program);
  }
  return output;
});
