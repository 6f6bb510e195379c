// Runs every file in `checks` on every host, and then the tests of pages. To run fewer:
//
//   node test/hosts/run.mjs --host firefox --check offsets

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import moment from "moment-timezone";
import { withPage } from "./browsers.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const isInRange = (ms) => ms >= Date.UTC(1850, 0) && ms < Date.UTC(2046, 0);
const transitions = JSON.stringify(
  Object.fromEntries(
    moment.tz.names().map((name) => [name, moment.tz.zone(name).untils.filter(isInRange)]),
  ),
);

function program(checks, external) {
  const entry = (name) => `require(${JSON.stringify(path(`../../dist/${name}.cjs`))})`;
  const contents = `
    const checks = { ${checks.map((name) => `"${name}": require("./checks/${name}.js").default`)} };
    const entries = { zonewise: ${entry("index")}, ${["zones", "schedule", "functions"].map((name) => `${name}: ${entry(name)}`)} };
    const transitions = JSON.parse(${JSON.stringify(transitions)});
    globalThis.results = require("./run-checks.js").runChecks(checks, entries, transitions);`;
  const stdin = { contents, resolveDir: path(".") };
  const options = { stdin, bundle: true, write: false, format: "cjs", target: "es2020", external };
  return buildSync(options).outputFiles[0].text;
}

const runtime = (binary, TZ, locale) => (checks) => {
  const env = { ...process.env, TZ, LC_ALL: `${locale}.UTF-8`, DO_NOT_TRACK: "1" };
  const input = `${program(checks, [path("../../dist/*")])}console.log(JSON.stringify(results))`;
  return JSON.parse(execFileSync(binary, ["-"], { env, input }));
};

const browser = (name) => (checks) =>
  withPage(name, (page) => page.evaluate(`(() => {${program(checks, [])}return results})()`));

const HOSTS = {
  node: runtime(process.execPath, "UTC", "en_US"),
  "node-arabic": runtime(process.execPath, "Australia/Lord_Howe", "ar_EG"),
  "node-thai": runtime(process.execPath, "Africa/Monrovia", "th_TH"),
  "node-26": runtime(path("node_modules/node/bin/node"), "America/St_Johns", "de_DE"),
  bun: runtime(path("node_modules/.bin/bun"), "Europe/Amsterdam", "en_US"),
  chromium: browser("Chromium"),
  firefox: browser("Firefox"),
};
const CHECKS = readdirSync(path("checks")).map((file) => file.replace(/\.js$/, ""));
const PAGES = ["html-inputs", "meeting-planner"].filter((name) => existsSync(path(`${name}.mjs`)));

const list = { type: "string", multiple: true };
const { values } = parseArgs({ options: { host: list, check: list } });

function chosen(option, names) {
  const unknown = values[option]?.find((name) => !names.includes(name));
  if (unknown) throw new Error(`No ${option} is called "${unknown}". Try ${names.join(", ")}.`);
  return values[option] ?? names;
}

const hosts = chosen("host", Object.keys(HOSTS));
const wanted = chosen("check", [...CHECKS, ...PAGES]);
const checks = CHECKS.filter((name) => wanted.includes(name));

for (const host of checks.length > 0 ? hosts : []) {
  test(host, async (context) => {
    for (const [name, result] of Object.entries(await HOSTS[host](checks))) {
      const { count, failureCount, failures } = result;
      await context.test(`${name}: ${count} checks`, () =>
        assert.ok(failureCount === 0, `${failureCount} failed:\n${failures.join("\n")}`),
      );
    }
  });
}

if (hosts.includes("chromium")) {
  for (const name of PAGES) if (wanted.includes(name)) await import(`./${name}.mjs`);
}
