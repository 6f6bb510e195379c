// Packs the package once, and makes projects that use it.

import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const here = fileURLToPath(new URL(".", import.meta.url));
export const root = join(here, "../..");
export const scratch = mkdtempSync(join(tmpdir(), "zonewise-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** Gives a command's output. A failure shows it, since some tools write their errors there. */
export async function run(cwd, [command, ...args], env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 1e8 };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export const tool = (name) => join(root, "node_modules/.bin", name);

/** Writes files into a folder of the scratch space. Objects are written as JSON. */
export function project(name, files) {
  const folder = join(scratch, name);
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    const text = typeof content === "string" ? content : JSON.stringify(content);
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

const [packed] = JSON.parse(
  await run(root, ["npm", "pack", "--json", "--silent", "--pack-destination", scratch]),
);
export const tarball = join(scratch, packed.filename);
export const packedFiles = packed.files.map(({ path }) => path);

await run(scratch, ["tar", "-xzf", tarball]);
export const unpacked = join(scratch, "package");
