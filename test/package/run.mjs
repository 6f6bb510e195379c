// Checks the package as users get it. The install from git takes what is committed.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { serveRegistry } from "./registry.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));
const root = join(here, "../..");
const scratch = mkdtempSync(join(tmpdir(), "zonewise-"));
after(() => rmSync(scratch, { recursive: true }));

const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, maxBuffer: 1e8 })).stdout;
const tool = (name) => join(root, "node_modules/.bin", name);

function project(name, files) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

const packOutput = await run(
  root,
  "npm",
  "pack",
  "--json",
  "--silent",
  "--pack-destination",
  scratch,
);
const [{ filename, files }] = JSON.parse(packOutput);
const tarball = join(scratch, filename);

test("the package holds only what users need", () => {
  const others = files
    .map(({ path }) => path)
    .filter((path) => !/^dist\/.*\.([cm]js|d\.[cm]ts|min\.js)$/.test(path));
  assert.deepEqual(others.sort(), ["LICENSE", "README.md", "package.json"]);
});

test("publint finds no fault", () => run(root, tool("publint"), "--strict", tarball));
test("the types are right under every module resolution", () =>
  run(root, tool("attw"), "--no-definitely-typed", tarball));

const TYPED = `import { DateTime } from "zonewise";
export const text: string = DateTime.now().toISO();
// @ts-expect-error
DateTime.now().startOf("fortnight");`;

const SHARED = `import { createRequire } from "node:module";
import { DateTime, Settings } from "zonewise";
const required = createRequire(import.meta.url)("zonewise");
Settings.defaultZone = "Asia/Tokyo";
console.log(required.Settings === Settings, required.DateTime.fromMillis(0).hour, required.DateTime === DateTime);`;

for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(root)}` })) {
  test(`installed from ${name}, import and require have types and one Settings`, async () => {
    const folder = project(name, {
      "package.json": "{}",
      "a.mts": TYPED,
      "b.cts": TYPED,
      "shared.mjs": SHARED,
    });
    await run(folder, "npm", "install", "--no-audit", source);
    assert.equal(await run(folder, "node", "shared.mjs"), "true 9 true\n");
    await run(folder, tool("tsc"), "--strict", "--noEmit", "--module", "node16", "a.mts", "b.cts");
  });
}

test("with the documented override, Luxon's clients give what they give on Luxon", async (context) => {
  await run(scratch, "tar", "-xzf", tarball);
  const clients = JSON.parse(readFileSync(join(here, "package.json"), "utf8")).dependencies;
  const installed = Object.keys(
    JSON.parse(readFileSync(join(here, "package-lock.json"), "utf8")).packages,
  ).filter(Boolean);
  const registry = await serveRegistry([
    join(scratch, "package"),
    ...installed.map((folder) => join(here, folder)),
  ]);
  context.after(registry.close);

  const documented = JSON.parse(
    /```json\n(.*?)```/s.exec(readFileSync(join(root, "docs/from-luxon.md"), "utf8"))[1],
  );
  const manifest = { ...documented, dependencies: { ...clients, ...documented.dependencies } };
  const folder = project("aliased", { "package.json": JSON.stringify(manifest) });
  await run(
    folder,
    "npm",
    "install",
    "--no-audit",
    "--ignore-scripts",
    "--noproxy",
    "127.0.0.1",
    "--registry",
    registry.url,
    "--cache",
    join(scratch, "cache"),
  );
  assert.equal(
    (await run(folder, "find", "node_modules", "-path", "*node_modules/luxon")).trim(),
    "node_modules/luxon",
  );

  copyFileSync(join(here, "luxon-clients.cjs"), join(folder, "luxon-clients.cjs"));
  const [ours, theirs] = await Promise.all(
    [folder, here].map(async (cwd) => JSON.parse(await run(cwd, "node", "luxon-clients.cjs"))),
  );
  assert.deepEqual([ours.isZonewise, theirs.isZonewise], [true, false]);
  assert.deepEqual(ours.results, theirs.results);
});
