import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import {
  commonJSWithConstants,
  filesForNode,
  filesForBundlers,
  nodeImportWrapper,
  syntaxOf,
} from "./scripts/build-plugins.mjs";
import { templatesAsSums } from "./scripts/compression/concatenation.mjs";
import { laidOutForCompression } from "./scripts/compression/layout.mjs";
import { shortPrivateNames } from "./scripts/compression/private-names.mjs";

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

// Comments stay for now, since TypeScript would remove `@__PURE__` with the rest.
const compile = () => typescript({ noEmitOnError: true, compilerOptions: { outDir: undefined } });

/** Short ASCII source loads faster. Names and line breaks stay, for the sake of stack traces. */
const QUICK_TO_LOAD = {
  compress: false,
  keep_classnames: true,
  keep_fnames: true,
  format: { ascii_only: true, semicolons: false },
};

const commonJS = {
  dir: "dist",
  format: "es",
  entryFileNames: "[name].cjs",
  chunkFileNames: "shared/[name].cjs",
  hoistTransitiveImports: false,
  // Under an alias, the package does not have its own name.
  paths: { zonewise: "./index.cjs" },
  plugins: [commonJSWithConstants, syntaxOf("es2019"), terser(QUICK_TO_LOAD), nodeImportWrapper],
};

/**
 * Folds constants and statements, which quick minifiers such as esbuild's mostly leave. The names of
 * functions and variables stay, and so does a layout that can be read in a debugger.
 */
const FOLDED = {
  module: true,
  mangle: false,
  compress: {
    ecma: 2020,
    passes: 3,
    hoist_funs: true,
    inline: 1,
    reduce_funcs: false,
    lhs_constants: false,
    // No getter is read only for its effect.
    pure_getters: true,
  },
  format: { beautify: true, indent_level: 2, preserve_annotations: true },
};

/** For bundlers that read `exports`. Newer syntax is shorter. */
const modules = {
  dir: "dist/esm",
  format: "es",
  entryFileNames: "[name].mjs",
  paths: { zonewise: "./index.mjs" },
  chunkFileNames: "[name].mjs",
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  plugins: [syntaxOf("es2021"), terser(FOLDED)],
};

/** For those that do not, such as webpack 4, where `.mjs` cannot import names from CommonJS. */
const oldModules = {
  dir: "dist/es2019",
  format: "es",
  entryFileNames: "[name].js",
  paths: { zonewise: "./index.js" },
  plugins: [syntaxOf("es2019")],
};

const browserScript = {
  dir: "dist",
  format: "iife",
  entryFileNames: "zonewise.min.js",
  name: "zonewise",
  plugins: [terser()],
};

export default [
  {
    input: entries,
    // No module does anything at import that another relies on.
    treeshake: { moduleSideEffects: false },
    plugins: [compile()],
    output: [
      // First, since Rollup carries names over to later outputs, and `order.json` goes by names.
      {
        ...modules,
        manualChunks: filesForBundlers,
        plugins: [shortPrivateNames, templatesAsSums, ...modules.plugins, laidOutForCompression],
      },
      { ...commonJS, manualChunks: filesForNode(entries) },
      { ...oldModules, preserveModules: true },
    ],
  },
  { input: "dist/es2019/index.js", output: [browserScript] },
  {
    input: integrations,
    external: ["zonewise", "sequelize", "joi"],
    plugins: [compile()],
    output: [commonJS, modules, oldModules],
  },
];
