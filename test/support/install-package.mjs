import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Makes `folder` a new project, and installs the package there as it was last built. */
export function installPackage(folder) {
  const npm = (...args) =>
    execFileSync("npm", [...args, "--ignore-scripts", "--loglevel=error"], { cwd: folder });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "project", private: true }));
  npm("install", "--offline", "--no-audit", `${npm("pack", ROOT)}`.trim());
}
