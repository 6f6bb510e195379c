// Compiles and runs every example in the README, the manual and the doc comments.
// The files in support/manual say how to write one. test/tools runs them in other tools.

import { loadExample } from "./support/examples";
import { compileErrors } from "./support/manual/compile.cjs";
import { ENTRY_FILES, readExamples } from "./support/manual/extract.cjs";
import { failuresOf } from "./support/manual/run";
import { countResults } from "./support/manual/to-module.cjs";

const examples = readExamples();
const byId = (list) => list.map((example) => [example.id, example]);

function run(code) {
  const { Settings } = jest.requireActual("zonewise");
  const example = loadExample(code, { require: jest.requireActual });
  return failuresOf(example, countResults(code), Settings);
}

test.each([...ENTRY_FILES.keys()])("an example with a result uses %s", (entry) => {
  const users = examples.filter(
    ({ imports, code }) => imports.includes(entry) && countResults(code),
  );
  expect(users.filter(({ tag }) => !tag)).not.toEqual([]);
});

describe("gives its results", () => {
  test.each(byId(examples.filter(({ tag }) => !tag)))("%s", async (_, { code, runsAlone }) => {
    if (runsAlone) jest.resetModules();
    const failures = await run(code);
    if (runsAlone) jest.resetModules();
    expect(failures).toEqual([]);
  });
});

describe("compiles under strict", () => {
  const typed = examples.filter(({ language, tag }) => language === "ts" && tag !== "stack");
  let errors;
  test.each(byId(typed))("%s", (_, { id }) => {
    errors ??= compileErrors(typed);
    expect(errors.get(id)).toEqual([]);
  });
});

describe("imports what it uses", () => {
  test.each(byId(examples.filter(({ file }) => file.endsWith(".md"))))("%s", (_, { lacks }) => {
    expect(lacks).toBe("");
  });
});

test.each([
  ["1 + 1; // => 3", "1 + 1 should give 3, but gave 2"],
  ['[1]; // => ["1"]', "should give"],
  ["({ a: 1, b: 2 }); // => { a: 1 }", "should give"],
  ["new Date(1); // => new Date(2)", "should give"],
  ["await 1; // => 2", "should give"],
  ['1; // => throws "RangeError"', "but gave 1"],
  ['null.x; // => throws "RangeError"', "but threw TypeError"],
  ["null.x;", "the example threw"],
  ["const one = 1; // => 1", "only 0 of the 1 results"],
  ["if (false) 1; // => 1", "only 0 of the 1 results"],
])("the wrong example %s fails", async (code, failure) => {
  expect(await run(code)).toEqual([expect.stringContaining(failure)]);
});
