// Follows docs/switching.md with each package manager, against a registry on a loopback port.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { serveRegistry } from "./registry.mjs";
import { here, project, root, run, scratch, tarball, tool, unpacked } from "./support.mjs";

const read = (...path) => readFileSync(join(...path), "utf8");
const { joi, sequelize, ...clients } = JSON.parse(read(here, "package.json")).dependencies;

const served = Object.entries(JSON.parse(read(here, "package-lock.json")).packages)
  .filter(([folder, { dev }]) => folder && !dev)
  .map(([folder]) => join(here, folder));
const registry = await serveRegistry([unpacked, ...served]);

/** Keeps every package manager to that registry, and to caches in the scratch space. */
const SETTINGS = {
  HOME: scratch,
  XDG_CACHE_HOME: scratch,
  XDG_DATA_HOME: scratch,
  NO_PROXY: "127.0.0.1",
  npm_config_noproxy: "127.0.0.1",
  npm_config_registry: registry.url,
  npm_config_cache: join(scratch, "npm-cache"),
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
  pnpm_config_update_notifier: "false",
};

const installed = (path) => join(here, "node_modules", path);
const flags = ["--ignore-scripts", "--registry", registry.url];
const pnpm = (binary) => ({
  install: [installed(binary), "install", "--no-frozen-lockfile", ...flags],
});
const YARN_4 = installed("@yarnpkg/cli-dist/bin/yarn.js");

const npm = { install: ["npm", "install", ...flags] };
const pnpm10 = pnpm("pnpm10/bin/pnpm.cjs");
const pnpm12 = pnpm("pnpm/pnpm");
const yarn1 = {
  install: [installed("yarn/bin/yarn.js"), "install", "--non-interactive", ...flags],
  env: { YARN_CACHE_FOLDER: join(scratch, "yarn-cache"), YARN_DISABLE_SELF_UPDATE_CHECK: "true" },
};
const yarn4 = {
  install: [YARN_4, "install", "--no-immutable"],
  // Plug'n'Play has no node_modules, so Yarn must start the program.
  node: [YARN_4, "node"],
  env: {
    YARN_NPM_REGISTRY_SERVER: registry.url,
    YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
    YARN_ENABLE_SCRIPTS: "false",
    YARN_ENABLE_TELEMETRY: "false",
  },
};

/** Installs the project in a folder, and gives a function that runs Node.js there. */
async function install({ install, node = ["node"], env }, folder) {
  const settings = { ...SETTINGS, ...env };
  await run(folder, install, settings);
  return (...args) => run(folder, [...node, ...args], settings);
}

/** The first block of code under a heading of the page. */
function documented(heading) {
  const section = read(root, "docs/switching.md").split(`\n### ${heading}\n`)[1];
  return /```\w+\n(.*?)```/s.exec(section)[1];
}

function manifestWith(heading) {
  const fields = JSON.parse(documented(heading));
  return { ...fields, dependencies: { ...clients, ...fields.dependencies } };
}

const PLAIN = { dependencies: clients };
const PNPM = { "package.json": PLAIN, "pnpm-workspace.yaml": documented("pnpm") };
const [, pnpmAlias] = /luxon: (.*)/.exec(documented("pnpm"));

const ALIASED = {
  npm: [npm, { "package.json": manifestWith("npm") }],
  "an npm workspace": [
    npm,
    {
      "package.json": { workspaces: ["app"], ...JSON.parse(documented("An npm workspace")) },
      "app/package.json": { name: "app", ...PLAIN },
    },
    "app/",
  ],
  "pnpm 12": [pnpm12, PNPM],
  "pnpm 10": [pnpm10, PNPM],
  "pnpm 10 and package.json": [
    pnpm10,
    { "package.json": { ...PLAIN, pnpm: { overrides: { luxon: pnpmAlias } } } },
  ],
  "Yarn 1": [yarn1, { "package.json": manifestWith("Yarn") }],
  "Yarn 4": [yarn4, { "package.json": manifestWith("Yarn") }],
};

const PROGRAM = read(here, "luxon-clients.cjs");
const onLuxon = JSON.parse(await run(here, ["node", "luxon-clients.cjs"]));

/** The same files, with the packed file in place of the package in the registry. */
const withPackedFile = (files, path) =>
  JSON.parse(JSON.stringify(files).replace(/npm:zonewise@\^[\d.]+/g, `file:${path}`));

for (const [name, [manager, files, member = ""]] of Object.entries(ALIASED)) {
  const program = `${member}luxon-clients.cjs`;
  const path = member ? tarball : basename(tarball);
  const sources = { "a registry": files, "a file": withPackedFile(files, path) };
  for (const [source, settings] of Object.entries(sources)) {
    test(`aliased with ${name} from ${source}, Luxon's clients give what they give on Luxon`, async () => {
      const folderName = `${name} from ${source}`.replaceAll(" ", "-");
      const folder = project(folderName, { ...settings, [program]: PROGRAM });
      copyFileSync(tarball, join(folder, basename(tarball)));
      const node = await install(manager, folder);
      assert.deepEqual(JSON.parse(await node(program)), { ...onLuxon, isZonewise: true });
    });
  }
}

test("npm's setting alone leaves Yarn's clients on Luxon, and the check sees it", async () => {
  assert.equal(onLuxon.isZonewise, false);
  const files = { "package.json": manifestWith("npm"), "luxon-clients.cjs": PROGRAM };
  const node = await install(yarn1, project("wrong-setting", files));
  assert.equal(JSON.parse(await node("luxon-clients.cjs")).sharesOneCopy, false);
});

const OTHER_ENTRY = `import { DateTime } from "luxon";
import { zoneAbbreviation } from "luxon/zones";
export const letters = zoneAbbreviation(DateTime.now());
// @ts-expect-error
zoneAbbreviation(true);`;

test("under the alias, the other entries and their types find the main one", async () => {
  const manifest = manifestWith("npm");
  manifest.dependencies.joi = joi;
  const folder = project("entries", { "package.json": manifest, "a.ts": OTHER_ENTRY });
  const node = await install(npm, folder);
  await node("-e", 'require("luxon/joi")');
  for (const resolution of ["node10", "bundler"]) {
    const options = `--module esnext --moduleResolution ${resolution} --ignoreDeprecations 6.0`;
    await run(folder, [tool("tsc"), "--strict", "--noEmit", ...options.split(" "), "a.ts"]);
  }
});

for (const [name, manager] of Object.entries({ npm, pnpm12, yarn1, yarn4 })) {
  test(`${name} installs us beside Sequelize 5 and Joi 14`, async () => {
    const folder = project(`peers-${name}`, {
      "package.json": { dependencies: { joi, sequelize, zonewise: "*" } },
      "pnpm-workspace.yaml": "strictPeerDependencies: true\n",
    });
    const node = await install(manager, folder);
    assert.equal(
      await node("-p", 'require("zonewise").DateTime.utc(2024).toISODate()'),
      "2024-01-01\n",
    );
  });
}

test("npm installs neither peer unasked", async () => {
  const node = await install(
    npm,
    project("alone", { "package.json": { dependencies: { zonewise: "*" } } }),
  );
  assert.equal(
    await node("-p", 'fs.readdirSync("node_modules").join()'),
    ".package-lock.json,zonewise\n",
  );
});
