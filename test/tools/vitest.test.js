import { ODD_TIME, testFileOf } from "./support/fake-timers.js";
import { execute } from "./support/hosts.js";
import { installed } from "./support/paths.js";
import { FOR_NODE, write, writePrograms } from "./support/programs.js";
import { testExamples } from "./support/results.js";

for (const environment of ["node", "jsdom"]) {
  testExamples(`Vitest in ${environment}, with fake timers`, FOR_NODE, () => {
    const folder = `vitest-${environment}`;
    const [{ file, batchIndexes }] = writePrograms(folder, FOR_NODE);
    const setUp = `import "${file}"; vi.useFakeTimers({ now: ${ODD_TIME} });`;
    for (const index of batchIndexes)
      write(`${folder}/${index}.test.mjs`, testFileOf(setUp, index));
    const options = ["--globals", "--environment", environment, "--dir", folder, "--maxWorkers=1"];
    return execute(process.execPath, [installed("vitest/vitest.mjs"), "run", ...options]);
  });
}
