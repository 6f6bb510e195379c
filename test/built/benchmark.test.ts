import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

const root = resolve(__dirname, "../..");
const report = readFileSync(resolve(root, "etc/zonewise.api.md"), "utf8");

/** A class's methods and getters in the API report, with those that it inherits. */
function membersOf(Class) {
  const declaration = new RegExp(
    `^(?:export )?(?:abstract )?class ${Class}\\b(.*)\\n([^]*?)^}`,
    "m",
  );
  const [, heading, body] = declaration.exec(report);
  const parent = / extends ([A-Z]\w+)/.exec(heading)?.[1];
  const own = [...body.matchAll(/^ {4}(static )?(?:get |set )?(\w+)[(<]/gm)]
    .filter(([, , name]) => name !== "constructor")
    .map(([, isStatic, name]) => (isStatic ? "." : "#") + name);
  return [...own, ...(parent ? membersOf(parent) : [])];
}

test("the benchmark has a call for every member of Luxon's classes, and each one runs", () => {
  const program = `
    import * as library from "./dist/index.mjs";
    import { listCalls } from "./benchmarks/calls/list.mjs";
    const { calls, resets } = listCalls(library);
    const names = [...calls, ...resets].map(({ name, call, inputs }) => (call(inputs[0]), name));
    console.log(JSON.stringify(names));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], {
    cwd: root,
  });
  const covered = new Set(JSON.parse(output).map((name) => name.split(",")[0]));

  const classes =
    "DateTime Duration Interval Info Settings IANAZone FixedOffsetZone SystemZone InvalidZone";
  const offered = classes
    .split(" ")
    .flatMap((Class) => membersOf(Class).map((member) => Class + member));
  expect([...covered].sort()).toEqual([...new Set(offered)].sort());
});
