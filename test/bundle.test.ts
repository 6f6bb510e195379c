import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

function bundle(names, entry = "zonewise") {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents: `export { ${names} } from "${entry}"`,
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

test.each([
  // The aim is 30,000. docs/performance.md says what stands in the way, and this keeps the gap from growing.
  ["DateTime, Duration, Interval", 33_300, "zonewise"],
  ["fromObject, toObject", 5500, "zonewise/functions"],
  [
    "fromISO, fromHTTP, fromRFC2822, toISO, toLocaleString, DATETIME_MED",
    11_000,
    "zonewise/functions",
  ],
])("%s: at most %d bytes, minified and gzipped", (names, budget, entry) => {
  expect(bundle(names, entry).size).toBeLessThanOrEqual(budget);
});

test.each([
  ["DateTime, Duration, Interval, Info, Settings", []],
  ["DateOnly", ["date-only", "time-only"]],
  ["toDateTime", ["date-only", "input", "time-only", "zones"]],
  ["Pattern", ["dialects", "time-only"]],
  ["humanize, toHTMLDateTime", ["html", "humanize"]],
])("a bundle of %s holds no other feature", (names, features) => {
  expect(bundle(names).features).toEqual(features);
});
