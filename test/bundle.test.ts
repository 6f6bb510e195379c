import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The bytes that the three main classes may take, minified and gzipped. */
const BUDGET = 30_000;

function bundle(names) {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents: `export { ${names} } from "zonewise"`,
      resolveDir: resolve(__dirname, ".."),
    },
    ...{ bundle: true, minify: true, format: "esm", write: false, metafile: true, tsconfigRaw: {} },
  });
  const included = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, input]) => input.bytesInOutput,
  );
  const folders = included.map(([path]) => /esm\/features\/([\w-]+)\//.exec(path)?.[1]);
  return {
    size: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    features: [...new Set(folders)].filter(Boolean).sort(),
  };
}

test("DateTime, Duration and Interval keep to their budget", () => {
  expect(bundle("DateTime, Duration, Interval").size).toBeLessThanOrEqual(BUDGET);
});

test.each([
  ["DateTime, Duration, Interval, Info, Settings", []],
  ["DateOnly", ["date-only"]],
  ["toDateTime", ["date-only", "input"]],
  ["Pattern", ["dialects", "time-only"]],
  ["humanize, toHTMLDateTime", ["html", "humanize"]],
])("a bundle of %s holds no other feature", (names, features) => {
  expect(bundle(names).features).toEqual(features);
});
