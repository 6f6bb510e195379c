// The Rollup plugins that give each kind of host its form of the compiled modules.

import { relative, resolve, sep } from "node:path";
import { transformSync } from "esbuild";

/** Rewrites newer syntax for a target, and drops the comments that bundlers do not read. */
export const syntaxOf = (target) => ({
  name: "syntax",
  renderChunk: (code) => transformSync(code, { target, charset: "utf8" }).code,
});

function requireStatement({ specifiers, source }) {
  const names = specifiers.map(({ type, imported, local }) => {
    if (type !== "ImportSpecifier") throw new Error(`Import by name from ${source.raw}.`);
    return imported.name === local.name ? local.name : `${imported.name}: ${local.name}`;
  });
  return `${names.length > 0 ? `const { ${names} } = ` : ""}require(${source.raw});`;
}

function exportStatements({ specifiers, source }, variables) {
  const from = source ? "other." : "";
  const statements = specifiers.map(({ exported, local }) => {
    if (!source && variables.has(local.name)) {
      throw new Error(`Other files would not see "${local.name}" change. Export a function.`);
    }
    return `exports.${exported.name} = ${from}${local.name};`;
  });
  const text = statements.join("\n");
  return source ? `{ const other = require(${source.raw}); ${text} }` : text;
}

/** Functions that load their file when one of them is first called. */
function lazyExportStatements({ specifiers, source }) {
  const statements = specifiers.map(
    ({ exported: { name }, local }) => `exports.${name} = function ${name}(...args) {
      return (other ??= require(${source.raw})).${local.name}(...args);
    };`,
  );
  return `{ let other; ${statements.join("\n")} }`;
}

/**
 * Turns a chunk into CommonJS whose imports are constants. Rollup's own CommonJS looks each one up
 * on the other file's `exports` at every use, which would slow down every call into the engine.
 */
export const commonJSWithConstants = {
  name: "commonjs-with-constants",
  renderChunk(code, { name }) {
    const { body } = this.parse(code);
    const variables = new Set(
      body
        .flatMap((node) => (node.kind === "let" ? node.declarations : []))
        .map(({ id }) => id.name),
    );
    const statements = body.map((node) => {
      if (node.type === "ImportDeclaration") return requireStatement(node);
      if (node.type === "ExportNamedDeclaration") {
        const isLazy = name === "functions" && node.source?.value.includes("tokens");
        return isLazy ? lazyExportStatements(node) : exportStatements(node, variables);
      }
      return code.slice(node.start, node.end);
    });
    return ['"use strict";', ...statements].join("\n");
  },
};

/**
 * Node.js gets this thin module in place of a second copy of the library, so that `import` and
 * `require` give the same classes and one `Settings`.
 */
export const nodeImportWrapper = {
  name: "node-import-wrapper",
  generateBundle(_, bundle) {
    for (const { fileName, name, exports, isEntry } of Object.values(bundle)) {
      if (!isEntry) continue;
      // Importing the CommonJS file would make Node.js scan all of it for names, which is slow.
      const source = `import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
export const { ${exports.join(", ")} } = require("./${fileName}");
`;
      this.emitFile({ type: "asset", fileName: `${name}.mjs`, source });
    }
  },
};

/** The modules with all that they import. */
function reachedFrom(paths, getModuleInfo) {
  const reached = new Set(paths.map((path) => resolve(path)));
  for (const id of reached) for (const next of getModuleInfo(id).importedIds) reached.add(next);
  return reached;
}

/** The functions that a program can use without the file of tokens. */
const PLAIN_FUNCTIONS = ["arithmetic", "fields", "formatting", "parsing"].map(
  (name) => `src/features/functions/${name}.ts`,
);

/**
 * Gives Rollup's `manualChunks` for CommonJS. Each file and each line costs time at start-up, so there
 * are three: what most functions need, what the others need, and the rest of the main entry.
 */
export function filesForNode({ index, functions }) {
  return (id, { getModuleInfo }) => {
    const isUsedBy = (paths) => reachedFrom(paths, getModuleInfo).has(id);
    if (getModuleInfo(id).isEntry) return undefined;
    if (isUsedBy(PLAIN_FUNCTIONS)) return "engine";
    if (isUsedBy([functions])) return "tokens";
    return isUsedBy([index]) ? "classes" : undefined;
  };
}

/** What the functions need to convert, to read ISO, HTTP and mail dates, and to write text. */
const MAIN_JOB = [
  "arithmetic/from-fields",
  "core/dates",
  "format/display",
  "format/presets",
  "locale/bare-defaults",
  "locale/week-rules",
  "parse/http",
  "parse/iso",
  "parse/resolve",
  "parse/rfc2822",
  "zone/rules",
  "zone/system-offset",
  "zone/zone-maker",
].map((name) => `src/engine/${name}.ts`);

/** The steps of the factories stay apart, since `TimeOnly` uses them too. */
const DATE_TIME = /^api\/(interval\/|date-time\/(?!factory-steps))/;

/**
 * `manualChunks` for bundlers, which pick single declarations from a file but split code only between
 * files. Code compresses better in large files, so the engine is just two: the main job, and the rest,
 * which a page can load later. `DateTime` and `Interval` need each other, and share one. Any other
 * module is a file of its own, as is the one that browsers do without.
 */
export function filesForBundlers(id, { getModuleInfo }) {
  const name = relative("src", id).replaceAll(sep, "/").replace(/\.ts$/, "");
  if (getModuleInfo(id).isEntry) return undefined;
  if (DATE_TIME.test(name)) return "api/date-time";
  if (!name.startsWith("engine/") || name.endsWith("/kept-dates")) return name;
  return reachedFrom(MAIN_JOB, getModuleInfo).has(id) ? "engine/base" : "engine/rest";
}
