// Every link within the manual leads to a file, and to a heading in it.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ROOT = join(__dirname, "..");

const pages = readdirSync(join(ROOT, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md") && !name.startsWith("api"))
  .map((name) => join("docs", name))
  .concat("README.md", "CONTRIBUTING.md");

const proseOf = (path) => readFileSync(path, "utf8").replace(/```.*?```/gs, "");

/** GitHub's anchors: a heading in lower case, with hyphens for spaces and no other punctuation. */
const anchorsIn = (path) =>
  Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

function isBroken(page, link) {
  const [file, anchor] = link.split("#");
  const target = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
  return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
}

test("a missing file or heading is found", () => {
  const links = ["docs/hosts.md#tools", "docs/nowhere.md", "docs/hosts.md#nowhere"];
  expect(links.map((link) => isBroken("README.md", link))).toEqual([false, true, true]);
});

test.each(pages)("the links in %s lead somewhere", (page) => {
  const found = proseOf(join(ROOT, page)).matchAll(/\]\((?!https?:)([^)]+)\)/g);
  const links = Array.from(found, ([, link]) => link);
  expect(links.filter((link) => isBroken(page, link))).toEqual([]);
});
