import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const ROOT = resolve(__dirname, "..");

function bundleOf(contents, options = {}) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    ...{ bundle: true, minify: true, format: "esm", write: false, metafile: true, tsconfigRaw: {} },
    ...options,
  });
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, input]) => input.bytesInOutput)
    .map(([path]) => path);
  return { code: outputFiles[0].text, files };
}

const bundle = (names, entry = "zonewise", options) =>
  bundleOf(`export { ${names} } from "${entry}"`, options);

/** The build's scripts are ES modules, which Jest cannot load. */
function runModule(program) {
  const options = { cwd: ROOT, encoding: "utf8", input: program };
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module"], options));
}

// After a change that leaves the classes just over their budget, try `npm run order`.
test.each([
  ["DateTime, Duration, Interval", 30_000, "zonewise"],
  ["fromObject, toObject", 5500, "zonewise/functions"],
  [
    "fromISO, fromHTTP, fromRFC2822, toISO, toLocaleString, DATETIME_MED",
    11_000,
    "zonewise/functions",
  ],
])("%s: at most %d bytes, minified and gzipped", (names, budget, entry) => {
  expect(gzipSync(bundle(names, entry).code, { level: 9 }).length).toBeLessThanOrEqual(budget);
});

test.each([
  ["DateTime, Duration, Interval, Info, Settings", []],
  ["DateOnly", ["date-only", "time-only"]],
  ["toDateTime", ["date-only", "input", "time-only", "zones"]],
  ["Pattern", ["dialects", "time-only"]],
  ["humanize, toHTMLDateTime", ["html", "humanize"]],
])("a bundle of %s holds no other feature", (names, features) => {
  const folders = bundle(names).files.map((path) => /esm\/features\/([\w-]+)\//.exec(path)?.[1]);
  expect([...new Set(folders)].filter(Boolean).sort()).toEqual(features);
});

test.each(["Duration", "TimeOnly"])("a bundle of %s holds no DateTime", (name) => {
  const dateTime = "dist/esm/api/date-time.mjs";
  expect(bundle("Interval").files).toContain(dateTime);
  expect(bundle(name).files).not.toContain(dateTime);
});

test.each(["base", "rest"])(
  "nothing of engine/%s stays in a bundle that does not use it",
  (file) => {
    const { code } = bundleOf(
      readFileSync(join(ROOT, `dist/esm/engine/${file}.mjs`), "utf8")
        .replace(/^export \{[^]*/m, "")
        .replaceAll('from "./', 'from "./dist/esm/engine/'),
    );
    expect(code).toBe("");
  },
);

test("a page that starts with the functions loads the rest of the engine with the classes", () => {
  const contents = `export { fromISO, fromHTTP, fromRFC2822, toISO, toLocaleString } from "zonewise/functions";
    export const later = () => import("zonewise").then(({ DateTime }) => DateTime);`;
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    ...{ bundle: true, splitting: true, format: "esm", outdir: "out", write: false },
    ...{ metafile: true, tsconfigRaw: {} },
  });
  const page = metafile.outputs["out/stdin.js"];
  const atStart = page.imports
    .filter(({ kind }) => kind === "import-statement")
    .flatMap(({ path }) => Object.keys(metafile.outputs[path].inputs));
  expect(atStart.filter((path) => path.includes("/engine/"))).toEqual(["dist/esm/engine/base.mjs"]);
});

test.each(["zonewise", "zonewise/functions"])(
  "terser keeps a program's only assignment to Settings, beside %s",
  (entry) => {
    const write =
      entry === "zonewise" ? "library.DateTime.fromMillis(0).toISO()" : "library.toISO(0)";
    const source = `import { Settings } from "zonewise"; import * as library from "${entry}";
    Settings.defaultZone = "Asia/Kathmandu"; console.log(JSON.stringify(${write}));`;
    const minified = runModule(`
    import { resolve } from "node:path";
    import { rollup } from "rollup";
    import { minify } from "terser";
    const files = { page: "page", zonewise: resolve("dist/esm/index.mjs"), "zonewise/functions": resolve("dist/esm/functions.mjs") };
    const page = { resolveId: (id) => files[id], load: (id) => (id === "page" ? ${JSON.stringify(source)} : null) };
    const bundle = await rollup({ input: "page", plugins: [page] });
    const { output } = await bundle.generate({ format: "es" });
    console.log(JSON.stringify((await minify(output[0].code, { module: true })).code));`);
    expect(runModule(minified)).toBe("1970-01-01T05:30:00.000+05:30");
  },
);

test("only a bundle for a server has the short cut to the system zone's offset", () => {
  const keptDates = "dist/esm/engine/zone/kept-dates.mjs";
  expect(bundle("DateTime", "zonewise", { platform: "node" }).files).toContain(keptDates);
  expect(bundle("DateTime", "zonewise", { platform: "browser" }).files).not.toContain(keptDates);
});

test("no name that the build shortens is public, or is looked up as text", () => {
  const names = runModule(`
    import { PRIVATE_NAMES } from "./scripts/compression/private-names.mjs";
    console.log(JSON.stringify(PRIVATE_NAMES));`);
  const textIn = (folder, ending) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((file) => file.endsWith(ending))
      .map((file) => readFileSync(join(ROOT, folder, file), "utf8"))
      .join("\n");
  const [reports, built] = [textIn("etc", ".api.md"), textIn("dist/esm", ".mjs")];
  const isPublic = (name) => new RegExp(`\\b${name}\\??[:(<]`).test(reports);
  const isText = (name) => built.includes(`"${name}"`);

  expect([isPublic("zoneName"), isText("zoneName")]).toEqual([true, true]);
  expect(names.filter((name) => isPublic(name) || isText(name))).toEqual([]);
});

test("no public class has a member whose name was shortened", () => {
  const members = runModule(`
    const classes = [];
    for (const entry of ["index", "zones", "schedule"]) {
      classes.push(...Object.values(await import("./dist/esm/" + entry + ".mjs")));
    }
    const namesOf = (object) => (object ? [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))] : []);
    console.log(JSON.stringify(classes.flatMap((Class) => [Class, Class.prototype].flatMap(namesOf))));`);
  // These two are Luxon's names for the ends of an interval.
  expect(members.filter((name) => /^[a-z]$/i.test(name)).sort()).toEqual(["e", "s"]);
});

test("the classes load and give the same answers with their declarations in any order", () => {
  const answers = runModule(`
    import fc from "fast-check";
    import { bundleClasses } from "./scripts/compression/bundle-model.mjs";
    import { readOrders } from "./scripts/compression/layout.mjs";
    const shuffles = Object.entries(readOrders()).map(([key, names]) =>
      [key, fc.shuffledSubarray(names, { minLength: names.length })]);
    const answers = [];
    for (const orders of fc.sample(fc.record(Object.fromEntries(shuffles)), { seed: 1, numRuns: 5 })) {
      const code = encodeURIComponent(await bundleClasses(orders));
      const { DateTime } = await import("data:text/javascript," + code);
      const time = DateTime.fromHTTP("Mon, 06 May 2024 23:08:00 GMT", { zone: "Asia/Tokyo" });
      answers.push(time.until(time.plus({ months: 1 })).toISO());
    }
    console.log(JSON.stringify(answers));`);
  const expected = "2024-05-07T08:08:00.000+09:00/2024-06-07T08:08:00.000+09:00";
  expect(answers).toEqual(Array(5).fill(expected));
});
