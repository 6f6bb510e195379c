// Builds `dist`.
//   --if-stale     does nothing if `dist` was built from the present files
//   --check-api    fails if a report in `etc` is out of date
//   --update-api   rewrites the reports

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { entries } from "./entries.mjs";

const hasFlag = (name) => process.argv.includes(`--${name}`);

const HASH_FILE = "build/inputs.sha256";

function hashOfInputs() {
  const filesIn = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.\w+$/.test(name))
      .map((name) => `${folder}/${name}`);
  const configs = [
    "rollup.config.mjs",
    "tsconfig.json",
    "api-extractor.json",
    "package.json",
    "package-lock.json",
  ];
  const hash = createHash("sha256");
  for (const file of [...filesIn("src"), ...filesIn("scripts/build"), ...configs]) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

async function buildCode() {
  const { rollup } = await import("rollup");
  const { default: builds } = await import("../../rollup.config.mjs");
  for (const options of builds) {
    const bundle = await rollup(options);
    await bundle.write(options.output);
    await bundle.close();
  }
}

/** A tool that does not read `exports` looks for `zonewise/zones` in a folder of that name. */
function serveOldResolvers() {
  const writeManifest = (folder, fields) => {
    mkdirSync(folder, { recursive: true });
    const text = JSON.stringify({ ...fields, sideEffects: false }, null, 2);
    writeFileSync(`${folder}/package.json`, `${text}\n`);
  };
  writeManifest("dist/es2019", { type: "module" });
  for (const name of Object.keys(entries).filter((entry) => entry !== "index")) {
    writeManifest(name, {
      main: `../dist/${name}.cjs`,
      module: `../dist/es2019/${name}.js`,
      types: `../dist/${name}.d.cts`,
    });
  }
}

const hash = hashOfInputs();
const isCurrent =
  existsSync("dist") && existsSync(HASH_FILE) && readFileSync(HASH_FILE, "utf8") === hash;

if (!(isCurrent && hasFlag("if-stale"))) {
  for (const path of ["dist", "build/types", HASH_FILE]) {
    rmSync(path, { recursive: true, force: true });
  }
  await buildCode();
  const { buildTypes } = await import("./types.mjs");
  buildTypes(hasFlag("update-api") ? "update" : hasFlag("check-api") ? "check" : "skip");
  serveOldResolvers();
  writeFileSync(HASH_FILE, hash);
}
