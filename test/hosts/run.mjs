// Runs the files in `checks` on every host, and then the tests of pages. To run fewer:
//
//   node test/hosts/run.mjs --host firefox --check offsets

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import moment from "moment-timezone";
import { installPackage } from "../support/install-package.mjs";
import { ENTRIES, HOSTS, PROJECT } from "./hosts.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const CHECKS = readdirSync(path("checks")).map((file) => file.replace(/\.js$/, ""));
const PAGES = ["html-inputs", "meeting-planner"];

const isInRange = (ms) => ms >= Date.UTC(1850, 0) && ms < Date.UTC(2046, 0);
const transitions = Object.fromEntries(
  moment.tz.names().map((name) => [name, moment.tz.zone(name).untils.filter(isInRange)]),
);

/** A script that leaves the results in a global. */
async function programFor(host, checks) {
  const { isBundled, isBrowser, setup = "", zoneNames = Intl.supportedValuesOf("timeZone") } = host;
  const contents = `
    const entries = { ${ENTRIES.map((name) => `${basename(name)}: require("${name}")`)} };
    ${setup}
    const data = JSON.parse(${JSON.stringify(JSON.stringify({ transitions, zoneNames, fewZones: host.zoneNames }))});
    const checks = { ${checks.map((name) => `"${name}": require("./checks/${name}.js").default`)} };
    const { runChecks } = require("./run-checks.js");
    globalThis.results = runChecks(checks, { ...entries, ...data });
    if (${!!isBrowser && checks.includes("main-job")}) {
      const script = { "main-job, by the browser script": checks["main-job"] };
      Object.assign(results, runChecks(script, { ...entries, zonewise: globalThis.zonewise }));
    }`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: path(".") },
    // A runtime loads the installed files itself. For the other hosts, they join the bundle.
    ...(isBundled ? { nodePaths: [join(PROJECT, "node_modules")] } : { external: ["zonewise"] }),
    ...{ bundle: true, write: false, format: "cjs", target: "es2019" },
    ...{ ignoreAnnotations: true, tsconfigRaw: {} },
  });
  return outputFiles[0].text;
}

const list = { type: "string", multiple: true };
const { values } = parseArgs({ options: { host: list, check: list } });

function chosen(option, names) {
  const unknown = values[option]?.find((name) => !names.includes(name));
  if (unknown) throw new Error(`No ${option} is called "${unknown}". Try ${names.join(", ")}.`);
  return values[option] ?? names;
}

const hosts = chosen("host", Object.keys(HOSTS));
const wanted = chosen("check", [...CHECKS, ...PAGES]);

function usualChecks({ only, except = [] }) {
  // The check by old data is a part of the full one.
  const repeated = except.includes("abbreviations") ? [] : ["abbreviations-by-old-data"];
  return only ?? CHECKS.filter((check) => ![...except, ...repeated].includes(check));
}

installPackage(PROJECT);

describe("hosts", { concurrency: availableParallelism() }, () => {
  for (const name of hosts) {
    const host = HOSTS[name];
    // A check that is asked for by name runs on any host.
    const checks = (values.check ? CHECKS : usualChecks(host)).filter((check) =>
      wanted.includes(check),
    );
    if (checks.length === 0) continue;

    test(name, async (context) => {
      const results = await host.run(await programFor(host, checks));
      for (const [check, { count, failureCount, failures, seconds }] of Object.entries(results)) {
        if (check.endsWith("temporal") && count === 0 && !host.hasTemporal) continue;
        await context.test(`${check}: ${count} checks in ${seconds} s`, () => {
          assert.ok(failureCount === 0, `${failureCount} failed:\n${failures.join("\n")}`);
          assert.ok(count > 0, "Nothing was checked.");
        });
      }
    });
  }
});

const BOTH_WAYS = `const { DateTime } = require("zonewise");
  import("zonewise").then((imported) => console.log(String(imported.DateTime === DateTime)));`;

test("on each runtime, import and require give the same classes", { skip: !!values.check }, () => {
  for (const binary of new Set(hosts.map((name) => HOSTS[name].binary).filter(Boolean))) {
    const options = { cwd: PROJECT, encoding: "utf8" };
    assert.equal(execFileSync(binary, ["-e", BOTH_WAYS], options), "true\n", binary);
  }
});

if (hosts.includes("chromium")) {
  for (const name of PAGES) if (wanted.includes(name)) await import(`./${name}.mjs`);
}
