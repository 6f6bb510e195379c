// Finds the examples in the README, the manual and the doc comments.
//
// A block marked `ts` or `js` is an example. A word after the language limits what is done with it:
//
//   ts no-run   It is compiled, but not run: it needs a server, say, or it only shows types.
//   ts stack    It needs packages that only test/stack installs, and is compiled and run there.

const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const ts = require("typescript");

const ROOT = join(__dirname, "../../..");
const TAGS = ["no-run", "stack"];

const ENTRY_FILES = new Map(
  Object.keys(require("../../../package.json").exports)
    .flatMap((path) =>
      ["src", "src/integrations"].map((folder) => [
        path.replace(".", "zonewise"),
        join(ROOT, folder, `${path === "." ? "index" : path}.ts`),
      ]),
    )
    .filter(([, file]) => existsSync(file)),
);

const parse = (code) => ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);

function descendants(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}

/** The names that a top-level statement declares or imports. */
function namesDeclaredBy(statement) {
  const isDeclaration = ts.isImportDeclaration(statement)
    ? (node) => ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node)
    : (node) => ts.isVariableDeclaration(node) || ts.isBindingElement(node) || node === statement;
  const roots = statement.declarationList?.declarations ?? [statement];
  const nodes = ts.isImportDeclaration(statement)
    ? descendants(statement)
    : roots.flatMap((root) => [root, ...(root.name ? descendants(root.name) : [])]);
  return nodes.filter(isDeclaration).flatMap(({ name }) => name?.text ?? []);
}

function namesExportedBy(file) {
  return parse(readFileSync(file, "utf8")).statements.flatMap((statement) => {
    if (!ts.isExportDeclaration(statement)) {
      const isExported = statement.modifiers?.some((m) => m.kind === ts.SyntaxKind.ExportKeyword);
      return isExported ? namesDeclaredBy(statement) : [];
    }
    const { exportClause, moduleSpecifier } = statement;
    return exportClause
      ? exportClause.elements.map(({ name }) => name.text)
      : namesExportedBy(join(dirname(file), `${moduleSpecifier.text}.ts`));
  });
}

const EXPORTS = new Map([...ENTRY_FILES].map(([entry, file]) => [entry, namesExportedBy(file)]));

/** The identifiers that some code uses, leaving out the names of properties and declarations. */
const namesUsedIn = (source) =>
  new Set(
    descendants(source)
      .filter(ts.isIdentifier)
      .filter((node) => node.parent.name !== node || ts.isShorthandPropertyAssignment(node.parent))
      .map(({ text }) => text),
  );

/** One line of imports for the entries' names that an example uses and does not declare. */
function missingImports(source, file) {
  const missing = namesUsedIn(source);
  for (const name of source.statements.flatMap(namesDeclaredBy)) missing.delete(name);
  // A few names are in two entries. They mean the main entry's, except among the functions.
  const first = file.includes("functions") ? "zonewise/functions" : "zonewise";
  return [first, ...EXPORTS.keys()]
    .map((entry) => [entry, EXPORTS.get(entry).filter((name) => missing.delete(name))])
    .filter(([, names]) => names.length > 0)
    .map(([entry, names]) => `import { ${names.join(", ")} } from "${entry}"; `)
    .join("");
}

/** What an example needs beyond the language: `"jest"`, `"node"` or nothing. */
function needOf(source, imports) {
  const used = namesUsedIn(source);
  if (used.has("require") || used.has("expect")) return "jest";
  const isOurs = (name) => ENTRY_FILES.has(name) && name !== "zonewise/sequelize";
  return used.has("process") || used.has("Buffer") || !imports.every(isOurs) ? "node" : undefined;
}

function toExample(file, line, [language, tag], text) {
  const id = `${file}:${line}`;
  if (tag && !TAGS.includes(tag)) throw new Error(`${id}: "${tag}" is not ${TAGS.join(" or ")}.`);
  const implied = missingImports(parse(text), file);
  const code = implied + text;
  const source = parse(code);
  const imports = source.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier.text);
  return {
    ...{ id, file, line, language, tag, code, imports },
    /** A reader copies a block from a page as it is, so it may leave out nothing. */
    lacks: file.endsWith(".md") ? implied.trim() : "",
    needs: needOf(source, imports),
    /** It changes something that cannot be set back from outside, as `Settings` can. */
    runsAlone: /\buse\w*ZoneRules\b|\bprocess\.env\b|\bglobalThis\b|\bexpect\./.test(text),
  };
}

function examplesIn(file) {
  const raw = readFileSync(join(ROOT, file), "utf8");
  const text = file.endsWith(".ts") ? raw.replace(/^ *\* ?/gm, "") : raw;
  return [...text.matchAll(/^( *)```([jt]s(?: .*)?)\n([^]*?)^ *```/gm)].map((match) => {
    const [, indent, info, body] = match;
    const line = text.slice(0, match.index).split("\n").length + 1;
    return toExample(file, line, info.split(" "), body.replace(RegExp(`^${indent}`, "gm"), ""));
  });
}

const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`)
    .sort();

/** Every example. Its `line` is that of the first line of code, and its `code` has all imports. */
const readExamples = () =>
  ["README.md", ...filesIn("docs", /^(?!api\/).*\.md$/), ...filesIn("src", /\.ts$/)].flatMap(
    examplesIn,
  );

module.exports = { ENTRY_FILES, descendants, parse, readExamples };
