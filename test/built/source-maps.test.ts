import { readFileSync } from "node:fs";
import { ROOT, runModule } from "./support";

const framesIn = (file, flags) =>
  runModule(
    `import { DateTime } from "${file}";
    try {
      DateTime.utc().startOf("fortnight");
    } catch (error) {
      console.log(JSON.stringify(error.stack.split("\\n").filter((line) => /^ +at /.test(line))));
    }`,
    flags,
  );

test.each(["zonewise", "./dist/esm/index.mjs", "./dist/es2019/index.js"])(
  "a stack trace through %s leads to the line of source that throws",
  (file) => {
    const [frame] = framesIn(file, ["--enable-source-maps"]);
    const [, path, line] = /(src\/.*\.ts):(\d+)/.exec(frame);
    const source = readFileSync(`${ROOT}/${path}`, "utf8");
    expect(source.split("\n")[line - 1]).toContain("throw new InvalidUnitError");
  },
);

test("without maps, a stack trace has the names of the source", () => {
  const names = framesIn("zonewise").map((frame) => /at (?:\w+\.)?(\w+) \(/.exec(frame)?.[1]);
  const inLibrary = names.slice(0, names.indexOf("startOf") + 1);
  expect(inLibrary.length).toBeGreaterThan(1);
  expect(inLibrary.filter((name) => name?.length < 4)).toEqual([]);
});
