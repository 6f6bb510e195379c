// Compiles examples as a user's strict project would, against the types of the source.

const { join } = require("node:path");
const ts = require("typescript");
const { ENTRY_FILES } = require("./extract.cjs");

const { options: OPTIONS } = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    target: "ES2022",
    lib: ["ESNext", "DOM"],
    module: "Preserve",
    moduleDetection: "force",
    types: ["node"],
    typeRoots: [join(__dirname, "../../../node_modules/@types")],
    paths: Object.fromEntries([...ENTRY_FILES].map(([entry, file]) => [entry, [file]])),
    skipLibCheck: true,
  },
  __dirname,
);

/** Gives each example's errors, by its id. Other packages are looked up from `folder`. */
function compileErrors(examples, folder = __dirname) {
  const pathOf = (example) => join(folder, `example-${examples.indexOf(example)}.ts`);
  const texts = new Map(examples.map((example) => [pathOf(example), example.code]));
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile, readFile } = host;
  const parsed = new Map();
  host.readFile = (path) => texts.get(path) ?? readFile(path);
  host.getSourceFile = (path, ...rest) =>
    parsed.get(path) ?? parsed.set(path, getSourceFile(path, ...rest)).get(path);

  // An example that adds to a module's types would change them for the others.
  const augments = ({ code }) => /\bdeclare (module|global)\b/.test(code);
  const groups = [
    examples.filter((example) => !augments(example)),
    ...examples.filter(augments).map((example) => [example]),
  ];

  const errors = new Map();
  for (const group of groups) {
    const roots = [ENTRY_FILES.get("zonewise"), ...group.map(pathOf)];
    const program = ts.createProgram(roots, OPTIONS, host);
    for (const example of group) {
      const file = program.getSourceFile(pathOf(example));
      const describe = ({ start, messageText }) => {
        const line = example.line + file.getLineAndCharacterOfPosition(start).line;
        return `${example.file}:${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
      };
      const found = [program.getSyntacticDiagnostics(file), program.getSemanticDiagnostics(file)];
      errors.set(example.id, found.flat().map(describe));
    }
  }
  return errors;
}

module.exports = { compileErrors };
