import { createRequire } from "node:module";

// Vite would bundle these CommonJS files if they were imported.
const require = createRequire(import.meta.url);
export const { compileErrors } = require("../support/manual/compile.cjs");
export const { ENTRY_FILES, readExamples } = require("../support/manual/extract.cjs");
export const { countResults, toModule } = require("../support/manual/to-module.cjs");

/** The manual's blocks that need this folder's packages, each with the name of its module. */
export const RECIPES = readExamples()
  .filter(({ tag }) => tag === "stack")
  .map((example, index) => ({ ...example, module: `/recipe-${index}` }));

/** Loads the one block that imports a package, with its exports. */
export function importRecipeFor(packageName) {
  const [recipe, ...others] = RECIPES.filter(({ imports }) => imports.includes(packageName));
  if (!recipe || others.length) throw new Error(`Expected one recipe that imports ${packageName}`);
  return import(/* @vite-ignore */ `${recipe.module}.ts`);
}
