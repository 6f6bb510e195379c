import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

export const ROOT = join(__dirname, "../..");

export const readManual = (file) => readFileSync(join(ROOT, file), "utf8");

/** Runs code with some names in scope. Each statement that has `// => value` goes to `check`. */
export function runExample(code, names, check) {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  const statements = file.statements.map((statement) => {
    const [, expected] = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end)) ?? [];
    return expected
      ? `check(() => ${statement.expression.getText(file)}, ${expected});`
      : statement.getText(file);
  });
  const { outputText } = ts.transpileModule(statements.join("\n"), {
    compilerOptions: { module: "commonjs", target: "es2022" },
  });
  const scope = { ...names, exports: {}, check };
  delete scope.default;
  // eslint-disable-next-line no-new-func -- the examples are text
  new Function(...Object.keys(scope), `{${outputText}}`)(...Object.values(scope));
}
