import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { buildSync } from "esbuild";

export const ROOT = resolve(__dirname, "../..");

/** Bundles and minifies a program with the built package, as for a page. */
export function bundleOf(contents, options = {}) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    ...{ bundle: true, minify: true, format: "esm", write: false, metafile: true },
    // The project's tsconfig.json would send "zonewise" to the source.
    tsconfigRaw: {},
    ...options,
  });
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, input]) => input.bytesInOutput)
    .map(([path]) => path);
  return { code: outputFiles[0].text, files };
}

export const bundle = (names, entry = "zonewise") =>
  bundleOf(`export { ${names} } from "${entry}"`);

/** Runs an ES module in a new process, and reads the JSON that it prints. */
export function runModule(program, flags = []) {
  const options = { cwd: ROOT, encoding: "utf8", input: program };
  return JSON.parse(execFileSync(process.execPath, [...flags, "--input-type=module"], options));
}
