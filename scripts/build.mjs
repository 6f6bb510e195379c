// Builds `dist`. With --check-api it fails if a report in `etc` is out of date, and with
// --update-api it rewrites the reports.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { rollup } from "rollup";
import bundles, { entries, integrations } from "../rollup.config.mjs";

const updatesReports = process.argv.includes("--update-api");
const writesReports = updatesReports || process.argv.includes("--check-api");

async function buildCode() {
  for (const options of bundles) {
    const bundle = await rollup({
      ...options,
      onwarn(warning) {
        const isAllowedCycle = warning.ids?.every((id) =>
          /api.(date-time|interval).\1\.\w+$/.test(id),
        );
        if (!isAllowedCycle) throw new Error(warning.message);
      },
    });
    for (const output of options.output) await bundle.write(output);
    await bundle.close();
  }
}

function extractAPI(name, declarations) {
  const path = resolve("api-extractor.json");
  const settings = ExtractorConfig.loadFile(path);
  settings.mainEntryPointFilePath = resolve(declarations);
  settings.dtsRollup.untrimmedFilePath = resolve(`dist/${name}.d.cts`);
  settings.apiReport.enabled = writesReports;
  if (name !== "index") settings.apiReport.reportFileName = `zonewise-${name}`;
  const config = ExtractorConfig.prepare({
    configObject: settings,
    configObjectFullPath: path,
    packageJsonFullPath: resolve("package.json"),
  });
  const result = Extractor.invoke(config, {
    localBuild: updatesReports,
    messageCallback: (message) => (message.handled = message.logLevel === "info"),
  });
  if (!result.succeeded) throw new Error("The API check failed. Run `npm run api:update`.");
}

/**
 * Makes the main entry a package to the other entries' declarations, so that they refer to its
 * classes and do not declare them a second time.
 */
function referToMainEntry() {
  writeFileSync("build/types/package.json", JSON.stringify({ name: "zonewise-entries" }));
  cpSync("dist/index.d.cts", "build/types/node_modules/zonewise/index.d.ts");

  const exported = /^export (?:declare )?(?:abstract )?\w+ (\w+)/gm;
  const main = readFileSync("dist/index.d.cts", "utf8");
  const isPublic = new Set(Array.from(main.matchAll(exported), ([, name]) => name));
  const redirect = (_, keyword, list, path) =>
    list
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean)
      .map((item) => {
        const [name] = item.replace(/^type /, "").split(" ");
        return `${keyword} { ${item} } from "${isPublic.has(name) ? "zonewise" : path}";`;
      })
      .join("\n");

  for (const name of readdirSync("build/types", { recursive: true })) {
    if (!name.endsWith(".d.ts") || name.startsWith("node_modules")) continue;
    const file = `build/types/${name}`;
    const relativeImport = /^(import|export)(?: type)? \{([^}]*)\} from "(\.[^"]*)";/gm;
    writeFileSync(file, readFileSync(file, "utf8").replace(relativeImport, redirect));
  }
}

/** Under an alias, the package does not have its own name. */
function importMainEntryByPath(file) {
  const byName = /^((?:import|export) .* from )['"]zonewise['"]/gm;
  writeFileSync(file, readFileSync(file, "utf8").replace(byName, '$1"./index.cjs"'));
}

function buildTypes() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--noEmit false --declaration --emitDeclarationOnly --noCheck --outDir build/types";
  execFileSync(process.execPath, [tsc, ...flags.split(" ")], { stdio: "inherit" });

  for (const [name, source] of Object.entries({ ...entries, ...integrations })) {
    extractAPI(name, source.replace(/^src(.*)\.ts$/, "build/types$1.d.ts"));
    if (name === "index") referToMainEntry();
    else importMainEntryByPath(`dist/${name}.d.cts`);
    writeFileSync(`dist/${name}.d.mts`, `export * from "./${name}.cjs";\n`);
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
  for (const name of Object.keys({ ...entries, ...integrations })) {
    if (name === "index") continue;
    writeManifest(name, {
      main: `../dist/${name}.cjs`,
      module: `../dist/es2019/${name}.js`,
      types: `../dist/${name}.d.cts`,
    });
  }
}

for (const folder of ["dist", "build/types"]) rmSync(folder, { recursive: true, force: true });
await buildCode();
buildTypes();
serveOldResolvers();
