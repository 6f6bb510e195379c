import { bundle } from "./support/bundle.js";
import { execute } from "./support/hosts.js";
import { installed } from "./support/paths.js";
import { FOR_ANY_HOST, write, writePrograms } from "./support/programs.js";
import { testExamples } from "./support/results.js";

const WORKER = `import "program";
export default { test: async (_, { BATCH }) => console.log(await runBatch(BATCH)) };`;

/** The date is from before workers had the globals of Node.js by default. */
const serviceOf = (index) => `(name = "batch-${index}", worker = (
  compatibilityDate = "2025-06-01",
  modules = [
    (name = "worker", esModule = embed "worker.mjs"),
    (name = "program", esModule = embed "dist/manual.js")
  ],
  bindings = [(name = "BATCH", json = "${index}")]
))`;

testExamples("workerd", FOR_ANY_HOST, () => {
  const [program] = writePrograms("workerd", FOR_ANY_HOST);
  // As Wrangler bundles a worker.
  bundle([program], { format: "esm", conditions: ["workerd", "worker", "browser"] });
  write("workerd/worker.mjs", WORKER);
  const config = write(
    "workerd/config.capnp",
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [${program.batchIndexes.map(serviceOf)}]);`,
  );
  // This command calls each worker's `test`, and opens no socket.
  return execute(installed(".bin/workerd"), ["test", config], { TZ: "UTC" });
});
