const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { buildSync } = require("esbuild");
const icu = require("full-icu");

const ROOT = join(__dirname, "../..");

function requireFullICU() {
  if (icu.noi18n) throw new Error("The tests need a Node.js that was built with Intl.");
  if (icu.icu_small && !icu.haveDat()) {
    throw new Error(
      "This Node.js has English locale data only. Fetch the rest with `npm rebuild full-icu`, " +
        "then run `NODE_ICU_DATA=node_modules/full-icu npm test`.",
    );
  }
}

/** Compiles the present source into the one file that `inNewProcess` loads. */
function compileForChildProcesses() {
  const exportOf = (file) =>
    `export * ${file === "functions.ts" ? "as functions " : ""}from "./src/${file}";`;
  const entries = readdirSync(join(ROOT, "src")).filter((file) => file.endsWith(".ts"));
  buildSync({
    stdin: { contents: entries.map(exportOf).join("\n"), resolveDir: ROOT },
    outfile: join(ROOT, "build/source.cjs"),
    banner: { js: '"use strict";' },
    bundle: true,
    format: "cjs",
  });
}

module.exports = () => {
  requireFullICU();
  compileForChildProcesses();
};
