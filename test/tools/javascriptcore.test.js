import { bundle } from "./support/bundle.js";
import { NO_STRUCTURED_CLONE } from "./support/exceptions.js";
import { execute } from "./support/hosts.js";
import { FOR_ANY_HOST, writePrograms } from "./support/programs.js";
import { testExamples } from "./support/results.js";

function buildAndRun() {
  const [program] = writePrograms("javascriptcore", FOR_ANY_HOST);
  const [file] = bundle([program], { banner: { js: "var console = { log: print };" } });
  const run = (index) => execute("jsc", [file, "-e", `runBatch(${index}).then(print)`]);
  return program.batchIndexes.map(run).join("");
}

testExamples("JavaScriptCore", FOR_ANY_HOST, buildAndRun, [NO_STRUCTURED_CLONE]);
