import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ROOT } from "../../support/examples";

/** The size of `DateTime` with some exports of the entry, minified and gzipped. */
function sizeWith(names) {
  const contents = `export { DateTime } from "zonewise"; export ${names} from "zonewise/zones"`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    ...{ bundle: true, minify: true, format: "esm", write: false, tsconfigRaw: {} },
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

test.each([
  ["*", 8000],
  ["{ zoneAbbreviation }", 1500],
])("%s from zonewise/zones adds at most %d bytes", (names, budget) => {
  expect(sizeWith(names) - sizeWith("{}")).toBeLessThanOrEqual(budget);
});
