// Serves the manual's `ts stack` blocks as modules, so that the tests run the text that readers copy.

import { fileURLToPath } from "node:url";
import { ENTRY_FILES, RECIPES, toModule } from "./recipes.js";

const FOLDER = fileURLToPath(new URL(".", import.meta.url));

/** `recipe-3.ts` is a block as it is written, and `recipe-3.js` also checks its `// =>` results. */
const recipesPlugin = {
  name: "recipes",
  resolveId: (name) => /recipe-\d+\.[jt]s$/.exec(name)?.map((file) => FOLDER + file)[0],
  load(path) {
    const [, index, language] = /recipe-(\d+)\.([jt]s)$/.exec(path) ?? [];
    if (!index) return undefined;
    return language === "ts" ? RECIPES[index].code : toModule(RECIPES[index].code);
  },
};

export default {
  plugins: [recipesPlugin],
  resolve: {
    alias: [...ENTRY_FILES].map(([name, replacement]) => ({
      find: RegExp(`^${name}$`),
      replacement,
    })),
  },
  test: { testTimeout: 100_000, hookTimeout: 100_000 },
};
