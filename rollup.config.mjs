import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";

/** The entries that share the library's modules, by the name of their files in `dist`. */
export const entries = {
  index: "src/index.ts",
  zones: "src/zones.ts",
  schedule: "src/schedule.ts",
  functions: "src/functions.ts",
};

/** The entries that use only the public API. */
export const integrations = {
  sequelize: "src/integrations/sequelize.ts",
  joi: "src/integrations/joi.ts",
};

const compile = () =>
  typescript({ noEmitOnError: true, compilerOptions: { removeComments: true, outDir: undefined } });

/**
 * Node.js gets this thin module in place of a second copy of the library, so that `import` and
 * `require` give the same classes and one `Settings`.
 */
const nodeImportWrapper = {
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

/** Short ASCII source loads faster. Names and line breaks stay, for the sake of stack traces. */
const QUICK_TO_LOAD = {
  compress: false,
  keep_classnames: true,
  keep_fnames: true,
  format: { ascii_only: true, semicolons: false },
};

const commonJS = {
  dir: "dist",
  format: "cjs",
  entryFileNames: "[name].cjs",
  chunkFileNames: "shared/[name].cjs",
  plugins: [terser(QUICK_TO_LOAD), nodeImportWrapper],
};
const modules = { dir: "dist/esm", format: "es", entryFileNames: "[name].mjs" };

const browserScript = {
  dir: "dist",
  format: "iife",
  entryFileNames: "zonewise.min.js",
  name: "zonewise",
};

export default [
  {
    input: entries,
    plugins: [compile()],
    output: [
      commonJS,
      // One file for each module lets bundlers drop whole features that a program does not import.
      { ...modules, preserveModules: true },
    ],
  },
  { input: "dist/esm/index.mjs", output: [{ ...browserScript, plugins: [terser()] }] },
  {
    input: integrations,
    external: ["zonewise", "sequelize", "joi"],
    plugins: [compile()],
    output: [commonJS, modules],
  },
];
