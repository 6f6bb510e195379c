// An ESLint rule against import cycles. The published ones pass over imports of types.

import { readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const sourceOf = (file, specifier) => resolve(dirname(file), `${specifier}.ts`);

const known = new Map();

function importsOf(file) {
  const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (!changedAt) return [];
  const key = `${file} ${changedAt}`;
  if (!known.has(key)) known.set(key, readImports(file));
  return known.get(key);
}

function readImports(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
  const relatives = importedFiles.filter(({ fileName }) => fileName.startsWith("."));
  return relatives.map(({ fileName }) => sourceOf(file, fileName));
}

export default {
  meta: { type: "problem", schema: [{ type: "object" }] },
  create(context) {
    const {
      filename,
      options: [{ allowedPair }],
      cwd,
    } = context;
    const pair = allowedPair.map((file) => resolve(cwd, file));

    /** Extends a chain of imports until it returns to the file under check, if it can. */
    function closeCycle(chain, visited) {
      const last = chain.at(-1);
      if (last === filename) return chain.every((file) => pair.includes(file)) ? undefined : chain;
      if (visited.has(last)) return undefined;
      visited.add(last);
      for (const next of importsOf(last)) {
        const cycle = closeCycle([...chain, next], visited);
        if (cycle) return cycle;
      }
    }

    const visited = new Set();
    return {
      ":matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration)[source]"(node) {
        if (!node.source.value.startsWith(".")) return;
        const cycle = closeCycle([sourceOf(filename, node.source.value)], visited);
        if (!cycle) return;
        context.report({
          node,
          message: `Cycle: ${cycle.map((file) => relative(cwd, file)).join(" → ")}`,
        });
      },
    };
  },
};
