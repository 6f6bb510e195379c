import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";

/** Makes a minified bundle of each program with esbuild, and gives their paths. */
export function bundle(programs, options, extension = ".js") {
  const outdir = join(dirname(programs[0].file), "dist");
  const { warnings } = buildSync({
    ...{
      entryPoints: programs.map(({ file }) => file),
      outdir,
      outExtension: { ".js": extension },
    },
    // Without its own tsconfig, esbuild would follow the repository's to the source.
    ...{ bundle: true, minify: true, tsconfigRaw: {}, logLevel: "silent", ...options },
  });
  assert.deepEqual(warnings, []);
  return programs.map(({ name }) => join(outdir, name + extension));
}
