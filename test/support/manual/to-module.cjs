// Turns an example into an ordinary module, with its real imports. The default export runs it.
//
// A statement that is followed by `// => value` must give that value, and one that is followed by
// `// => throws "text"` must throw an error with that text in its name or message. A long value may
// go on in further comment lines, indented by two more spaces.

const ts = require("typescript");
const { descendants, parse } = require("./extract.cjs");

const RESULT = /^\s*\/\/ => (throws )?(.*(?:\n *\/\/ {3}.*)*)/;

const hasAwait = (node) =>
  descendants(node).some((each) => ts.isAwaitExpression(each) || each.awaitModifier);

/** Each statement that has a result, with the call of `$check` that takes its place. */
function checksIn(source) {
  return descendants(source)
    .filter(ts.isExpressionStatement)
    .flatMap((statement) => {
      const [, throws, value] = RESULT.exec(source.text.slice(statement.end)) ?? [];
      if (!value) return [];
      const text = statement.expression.getText();
      const line = source.getLineAndCharacterOfPosition(statement.getStart()).line;
      const about = JSON.stringify({ text, line, throws: !!throws });
      const rest = `(${value.replace(/\n *\/\//g, "\n")}\n), ${about}`;
      const call = hasAwait(statement)
        ? `{ const $value = ${text}; $check(() => $value, ${rest}); }`
        : `$check(() => (${text}), ${rest});`;
      return [{ statement, call }];
    });
}

const transpile = (code, module) =>
  ts.transpileModule(code, { compilerOptions: { module, target: "es2022" } }).outputText;

/** Gives JavaScript, as an ES module or, with `format` `"commonjs"`, for `require`. */
function toModule(code, format = "esnext") {
  const checks = checksIn(parse(code));
  const withChecks = checks.reduceRight(
    (text, { statement, call }) =>
      text.slice(0, statement.getStart()) + call + text.slice(statement.end),
    code,
  );
  const source = parse(transpile(withChecks, "esnext"));
  const imports = source.statements.filter(ts.isImportDeclaration).map((each) => each.getText());
  const body = source.statements
    .filter((each) => !ts.isImportDeclaration(each) && !ts.isExportDeclaration(each))
    .map((each) => each.getText().replace(/^export (default )?/, ""));
  const module = [
    ...imports,
    `export default ${hasAwait(source) ? "async " : ""}function ($check) {`,
    ...body,
    "}\n",
  ].join("\n");
  return format === "esnext" ? module : transpile(module, format);
}

/** How many results the text shows. One that is misplaced or never reached is then noticed. */
const countResults = (code) => code.split("// => ").length - 1;

module.exports = { countResults, toModule };
