// Code that joins text in one way compresses better than code that does in two, so template literals
// become sums. The two differ only for an object with a `valueOf`, and the engine and Luxon's classes
// put nothing but text and numbers in theirs.

import { parseAst } from "rollup/parseAst";
import { isCompressed } from "./layout.mjs";

/** The template literals in a syntax tree, but for those within one. */
function templatesIn(node) {
  if (node?.type === "TemplateLiteral") return [node];
  if (node?.type === "TaggedTemplateExpression") throw new Error("A tag needs its template.");
  return node && typeof node === "object" ? Object.values(node).flatMap(templatesIn) : [];
}

function withSums(node, code) {
  let text = "";
  let end = node.start;
  for (const template of templatesIn(node).sort((a, b) => a.start - b.start)) {
    const terms = template.quasis.flatMap(({ value, tail }, index) => [
      JSON.stringify(value.cooked),
      ...(tail ? [] : [`(${withSums(template.expressions[index], code)})`]),
    ]);
    // One of the first two terms must be text, or numbers would be added up.
    const needsEmptyStart = (terms[2] ?? '""') === '""';
    const needed = terms.filter((term, index) => term !== '""' || (index === 0 && needsEmptyStart));
    text += `${code.slice(end, template.start)}(${needed.join(" + ")})`;
    end = template.end;
  }
  return text + code.slice(end, node.end);
}

/** The Rollup plugin. */
export const templatesAsSums = {
  name: "templates-as-sums",
  renderChunk: (code, { name }) => (isCompressed(name) ? withSums(parseAst(code), code) : null),
};
