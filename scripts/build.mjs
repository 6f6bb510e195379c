// Builds `dist`. With --check-api it fails if a report in `etc` is out of date, and with
// --update-api it rewrites the reports.

import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { rollup } from "rollup";
import bundles, { entries } from "../rollup.config.mjs";

const updatesReports = process.argv.includes("--update-api");
const writesReports = updatesReports || process.argv.includes("--check-api");

async function buildCode() {
  for (const options of bundles) {
    const bundle = await rollup({
      ...options,
      onwarn(warning) {
        const isAllowedCycle = warning.ids?.every((id) =>
          /api.(date-time|interval).\1\.ts$/.test(id),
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
  settings.dtsRollup.enabled = name === "index";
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

/** Makes the main entry a package to the integrations, so that their reports do not repeat it. */
function installTypes() {
  writeFileSync("build/types/package.json", JSON.stringify({ name: "zonewise-integrations" }));
  cpSync("dist/index.d.cts", "build/types/node_modules/zonewise/index.d.ts");
}

function buildTypes() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--noEmit false --declaration --emitDeclarationOnly --noCheck --outDir build/types";
  execFileSync(process.execPath, [tsc, ...flags.split(" ")], { stdio: "inherit" });

  for (const [name, source] of Object.entries(entries)) {
    const declarations = source.replace(/^src(.*)\.ts$/, "build/types$1.d.ts");
    if (name === "index" || writesReports) extractAPI(name, declarations);
    if (name === "index") installTypes();
    // An integration is one file that imports only from packages, so it needs no rolling up.
    if (name !== "index") cpSync(declarations, `dist/${name}.d.cts`);
    writeFileSync(`dist/${name}.d.mts`, `export * from "./${name}.cjs";\n`);
  }
}

for (const folder of ["dist", "build/types"]) rmSync(folder, { recursive: true, force: true });
await buildCode();
buildTypes();
