// Bundles the planner with the built package. Browsers refuse modules from file: addresses, and as
// one plain script the page opens without a server.

import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

buildSync({
  entryPoints: [path("../meeting-planner.js")],
  outfile: path("../../build/meeting-planner.js"),
  bundle: true,
  minify: true,
  sourcemap: true,
  // The project's tsconfig.json would send "zonewise" to the source.
  tsconfigRaw: {},
});
