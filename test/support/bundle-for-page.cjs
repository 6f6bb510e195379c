const { writeFileSync } = require("node:fs");
const { buildSync } = require("esbuild");
const requireFullICU = require("./require-full-icu.cjs");

const ENTRIES = {
  index: "zonewise",
  zones: "zonewise/zones",
  schedule: "zonewise/schedule",
  functions: "zonewise/functions",
};

/** Bundles all entries into one file, so that they share their classes, and gives each a way in. */
module.exports = async () => {
  await requireFullICU();
  const entries = Object.entries(ENTRIES);
  const contents = entries.map(([name, path]) => `export * as ${name} from "${path}";`).join("");
  buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    outfile: "build/bundled/all.cjs",
    keepNames: true,
    banner: { js: '"use strict";' },
    ...{ bundle: true, minifySyntax: true, format: "cjs", platform: "browser", tsconfigRaw: {} },
  });
  for (const [name] of entries) {
    writeFileSync(`build/bundled/${name}.cjs`, `module.exports = require("./all.cjs").${name};\n`);
  }
};
