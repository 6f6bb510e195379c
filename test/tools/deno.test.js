import { execute } from "./support/hosts.js";
import { installed } from "./support/paths.js";
import { FOR_ANY_HOST, write, writePrograms } from "./support/programs.js";
import { testExamples } from "./support/results.js";

testExamples("Deno, with no permissions", FOR_ANY_HOST, () => {
  const [{ file, batchIndexes }] = writePrograms("deno", FOR_ANY_HOST);
  const main = write(
    "deno/main.mjs",
    `import "${file}"; console.log(await runBatch(Deno.args[0]));`,
  );
  const deno = [installed("deno/bin.cjs"), "run", "--no-prompt", main];
  const run = (index) => execute(process.execPath, [...deno, index], { DENO_NO_UPDATE_CHECK: "1" });
  return batchIndexes.map(run).join("");
});
