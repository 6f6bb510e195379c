import { existsSync, readFileSync } from "node:fs";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));

const names = Object.keys(exports)
  .filter((path) => path !== "./package.json")
  .map((path) => (path === "." ? "index" : path.slice("./".length)));

const sourceOf = (name) => [`src/${name}.ts`, `src/integrations/${name}.ts`].find(existsSync);

/** The source file of each entry that package.json exports, by the name of its files in `dist`. */
export const entries = Object.fromEntries(names.map((name) => [name, sourceOf(name)]));
