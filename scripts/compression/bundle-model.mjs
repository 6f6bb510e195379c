// A page's minified bundle of the classes, as lists of parts that can be reordered without bundling again.

import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { arranger, memberName, splitModule } from "./declarations.mjs";
import { layOut } from "./layout.mjs";

/** The bundle that `dist` would give in these orders. */
export async function bundleClasses(orders, options = { minify: true }) {
  const load = ({ path }) => {
    const [, file] = /dist\/esm\/(.*)\.mjs$/.exec(path.replaceAll("\\", "/"));
    return { contents: layOut(file, readFileSync(path, "utf8"), orders) };
  };
  const contents = 'export { DateTime, Duration, Interval } from "zonewise"';
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    plugins: [{ name: "layout", setup: (bundler) => bundler.onLoad({ filter: /\.mjs$/ }, load) }],
    ...{ bundle: true, format: "esm", write: false, tsconfigRaw: {}, ...options },
  });
  return outputFiles[0].text;
}

/** `parts` maps each name to a function that writes its text. */
function listOf(key, parts, arrange = (order) => order) {
  const list = { key, parts, arrange, order: [...parts.keys()] };
  list.write = () => list.order.map((name) => parts.get(name)()).join("");
  return list;
}

/** Gives a list for each file and each class, and a function that writes them all, near enough. */
export async function modelBundle(orders) {
  const named = await bundleClasses(orders, { minifySyntax: true });
  const minified = await bundleClasses(orders);
  const textOf = ({ start, end }) => minified.slice(start, end);
  const shortened = splitModule(minified).declarations;
  const [files, classes] = [[], []];

  /** Both bundles have the same declarations in the same order. */
  function nextPart(name, { members }) {
    const short = shortened.shift();
    const ending = short.kind ? "," : "";
    if (members.length < 2) return () => textOf(short.node) + ending;
    const parts = members.map((each, at) => [memberName(each), () => textOf(short.members[at])]);
    const list = listOf(name, new Map(parts));
    classes.push(list);
    const head = minified.slice(short.node.start, short.members[0].start);
    return () => `${head}${list.write()}}${ending}`;
  }

  // A comment stands ahead of the code from each file.
  const [, ...pieces] = named.replace(/^export \{[^]*/m, "").split(/^\/\/ dist\/esm\/(.*)\.mjs$/m);
  while (pieces.length > 0) {
    const [file, code] = pieces.splice(0, 2);
    const all = splitModule(readFileSync(`dist/esm/${file}.mjs`, "utf8")).declarations;
    const parts = new Map();
    for (const each of splitModule(code).declarations) {
      // Where two files use one name, the bundler adds a digit.
      const name = all.some(({ name }) => name === each.name) ? each.name : each.name.slice(0, -1);
      parts.set(name, nextPart(name, each));
    }
    const arrange = arranger(all);
    files.push(listOf(file, parts, (order) => arrange(order).filter((name) => parts.has(name))));
  }
  return {
    lists: [...files, ...classes].filter(({ order }) => order.length > 1),
    write: () => files.map((file) => file.write()).join(""),
  };
}
