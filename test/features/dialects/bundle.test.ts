import { resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";

function bundle(contents, format = "esm") {
  const stdin = { contents, resolveDir: resolve(__dirname, "../../..") };
  const options = { bundle: true, minify: true, write: false, tsconfigRaw: {} };
  return buildSync({ stdin, format, ...options }).outputFiles[0].text;
}

const DIALECTS = ["dayjs", "dotnet", "php", "strftime", "unicode"];

test.each(DIALECTS)("a bundle of %sDialect holds no other", (name) => {
  const code = bundle(`export { Pattern, ${name}Dialect } from "zonewise"`);
  expect(DIALECTS.filter((each) => code.includes(`{${each}.`))).toEqual([name]);
});

test("a bundle keeps a dialect's own meanings", () => {
  const code = bundle(
    `import { DateTime, Pattern, phpDialect } from "zonewise";
     report(new Pattern("T", phpDialect).format(DateTime.fromISO("2024-01-05", { zone: "Europe/Berlin" })));`,
    "iife",
  );
  const report = jest.fn();
  runInNewContext(code, { report });
  expect(report).toHaveBeenCalledWith("CET");
});
