// Lays a module out so that a bundle of it compresses well. As a linker does with an order file, the
// build puts similar code side by side, which gzip then stores once.

import { readFileSync } from "node:fs";
import { arranger, inOrder, memberName, splitModule } from "./declarations.mjs";

/** The declarations of each file and the members of each class, in order. `npm run order` writes it. */
export const ORDER_FILE = new URL("order.json", import.meta.url);

/** esbuild puts such a number in place of its name, if it stands ahead of all other code. */
const isNumber = ({ kind, value }) => kind === "const" && typeof value.value === "number";

/** An arrow is shorter, but esbuild removes calls only to a declared `function (x) { return x }`. */
function suitsArrow(node, text) {
  const isIdentity = node.params.length === 1 && node.body.body[0]?.argument?.type === "Identifier";
  return !(isIdentity || node.generator || node.async || /\b(this|arguments)\b/.test(text));
}

function declarationText({ name, node, kind, members }, code, orders) {
  const textOf = ({ start, end }) => code.slice(start, end);
  let text = textOf(node);
  if (node.type === "FunctionDeclaration" && suitsArrow(node, text)) {
    return `const ${name} = ${code.slice(node.id.end, node.body.start)}=> ${textOf(node.body)};`;
  }
  if (members.length > 0) {
    const byName = new Map(members.map((member) => [memberName(member), textOf(member)]));
    if (byName.size < members.length) throw new Error(`Two members of ${name} look alike.`);
    const texts = inOrder([...byName.keys()], orders[name]).map((member) => byName.get(member));
    text = `${code.slice(node.start, members[0].start)}${texts.join("\n  ")}\n}`;
  }
  return kind ? `${kind} ${text};` : text;
}

/** Only the engine and Luxon's classes are rewritten for size. */
export const isCompressed = (file) => /^(engine|api)\//.test(file);

/** A compiled file in the given orders. */
export function layOut(file, code, orders) {
  if (!isCompressed(file)) return code;
  const { imports, declarations, statements } = splitModule(code);
  const byName = new Map(declarations.map((each) => [each.name, each]));
  const numbers = declarations.filter(isNumber).map(({ name }) => name);
  const names = arranger(declarations)([...numbers, ...(orders[file] ?? [])]);
  const textOf = ({ start, end }) => code.slice(start, end);
  return [
    ...imports.map(textOf),
    ...names.map((name) => declarationText(byName.get(name), code, orders)),
    ...statements.map(textOf),
  ].join("\n");
}

export const readOrders = () => JSON.parse(readFileSync(ORDER_FILE, "utf8"));

/** The Rollup plugin. */
export const laidOutForCompression = {
  name: "laid-out-for-compression",
  renderChunk: (code, { name }) => layOut(name, code, readOrders()),
};
