// What the package holds, and how it installs. The install from git takes what is committed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { packedFiles, project, root, run, tarball, tool, unpacked } from "./support.mjs";

test("the package holds only what users need", () => {
  const isBuilt = /^dist\/.*\.([cm]?js(\.map)?|d\.[cm]ts)$|^[\w/]+\/package\.json$/;
  // The source maps point to these.
  const isSource = /^src\/.*\.ts$/;
  const others = packedFiles.filter((path) => !isBuilt.test(path) && !isSource.test(path));
  assert.deepEqual(others.sort(), ["LICENSE", "LICENSE.unicode", "README.md", "package.json"]);
});

test("publint finds no fault", () => run(root, [tool("publint"), "--strict", tarball]));
test("the types are right under every module resolution", () =>
  run(root, [tool("attw"), "--no-definitely-typed", tarball]));

test("the functions load without the classes", async () => {
  const loadsClasses = (entry) => `require("${entry}");
    const texts = Object.keys(require.cache).map((file) => fs.readFileSync(file, "utf8"));
    /class (DateTime|Duration|Interval)\\b/.test(texts.join())`;
  assert.equal(await run(unpacked, ["node", "-p", loadsClasses("zonewise")]), "true\n");
  assert.equal(await run(unpacked, ["node", "-p", loadsClasses("zonewise/functions")]), "false\n");
});

const TYPED = `import { DateTime } from "zonewise";
export const text: string = DateTime.now().toISO();
// @ts-expect-error
DateTime.now().startOf("fortnight");`;

const SHARED = `import { createRequire } from "node:module";
import { DateTime, Settings } from "zonewise";
import { toObject } from "zonewise/functions";
const required = createRequire(import.meta.url)("zonewise");
Settings.defaultZone = "Asia/Tokyo";
console.log(required.DateTime === DateTime, required.DateTime.fromMillis(0).hour, toObject(0).hour);`;

const FILES = { "package.json": {}, "a.mts": TYPED, "b.cts": TYPED, "shared.mjs": SHARED };

async function installFrom(name, source) {
  const folder = project(name, FILES);
  await run(folder, ["npm", "install", "--no-audit", "--prefer-offline", source]);
  assert.equal(await run(folder, ["node", "shared.mjs"]), "true 9 9\n");
  await run(folder, [tool("tsc"), "--strict", "--noEmit", "--module", "node16", "a.mts", "b.cts"]);
}

test("installed from a tarball, import and require have types and one Settings", () =>
  installFrom("tarball", tarball));
test("and so they have from git", () => installFrom("git", `git+${pathToFileURL(root)}`));
