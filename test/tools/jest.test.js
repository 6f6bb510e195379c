import { NO_STRUCTURED_CLONE } from "./support/exceptions.js";
import { ODD_TIME, testFileOf } from "./support/fake-timers.js";
import { execute } from "./support/hosts.js";
import { installed } from "./support/paths.js";
import { FOR_ANY_HOST, FOR_JEST, write, writePrograms } from "./support/programs.js";
import { testExamples } from "./support/results.js";

function testIn(testEnvironment, examples, exceptions) {
  function run() {
    const folder = `jest-${testEnvironment}`;
    const [{ file, batchIndexes }] = writePrograms(folder, examples, { extension: "cjs" });
    const setUp = `require("${file}");`;
    for (const index of batchIndexes) write(`${folder}/${index}.test.js`, testFileOf(setUp, index));
    // Here the timers are fake before the package loads. In the test of Vitest, they start after.
    const fakeTimers = { enableGlobally: true, now: ODD_TIME };
    const config = JSON.stringify({ testEnvironment, fakeTimers, roots: [folder], transform: {} });
    // With this flag, an example can load another package that is only an ES module.
    return execute(process.execPath, [
      "--experimental-vm-modules",
      installed("jest/bin/jest.js"),
      "-i",
      "--config",
      config,
    ]);
  }
  testExamples(`Jest in ${testEnvironment}, with fake timers`, examples, run, exceptions);
}

testIn("node", FOR_JEST);
testIn("jsdom", FOR_ANY_HOST, [NO_STRUCTURED_CLONE]);
