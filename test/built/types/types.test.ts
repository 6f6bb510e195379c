// Compiles the programs beside this file against the built types.

import { join } from "node:path";
import ts from "typescript";

const OURS = join(__dirname, "../../../dist/index.d.mts");
const LUXONS = join(__dirname, "../../../node_modules/@types/luxon/index.d.ts");

function compile(file, library) {
  return ts.createProgram([file], {
    ...{
      strict: true,
      noEmit: true,
      declaration: true,
      skipLibCheck: true,
      types: [],
      lib: ["lib.es2022.d.ts"],
    },
    ...{ target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve },
    paths: { zonewise: [library] },
  });
}

test.each([
  ["luxon-program.ts", "Luxon's", LUXONS],
  ["luxon-program.ts", "our", OURS],
  ["mixed-program.ts", "our", OURS],
  ["strict-program.ts", "our", OURS],
  ["plugin-program.ts", "our", OURS],
])("%s compiles with %s types", (file, _, library) => {
  const diagnostics = ts.getPreEmitDiagnostics(compile(join(__dirname, file), library));
  const lineOf = ({ file, start }) => file?.getLineAndCharacterOfPosition(start).line + 1;
  expect(
    diagnostics.map(
      (each) => `${lineOf(each)}: ${ts.flattenDiagnosticMessageText(each.messageText, " ")}`,
    ),
  ).toEqual([]);
});

test("every name that @types/luxon exports is exported", () => {
  const namesIn = (file) => {
    const program = compile(file, file);
    const checker = program.getTypeChecker();
    return checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => name);
  };
  const [ours, theirs] = [OURS, LUXONS].map(namesIn);
  expect(theirs.length).toBeGreaterThan(70);
  expect(theirs.filter((name) => !ours.includes(name))).toEqual([]);
});
