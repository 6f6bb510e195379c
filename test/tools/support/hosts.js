// Ways to run a program. Each gives what the program printed.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createContext, Script } from "node:vm";
import { transform } from "esbuild";
import { PROJECT } from "./paths.js";

export function execute(binary, args, env = {}) {
  const { status, error, stdout, stderr } = spawnSync(binary, args, {
    ...{ cwd: PROJECT, env: { ...process.env, ...env }, encoding: "utf8" },
    ...{ maxBuffer: 1e8, timeout: 600_000 },
  });
  if (status !== 0) throw new Error(`${binary} failed: ${error ?? (stdout + stderr).slice(-2000)}`);
  return stdout;
}

/** Runs each batch in a new process of Node.js. */
export function inNode(file, { batchIndexes }) {
  const start = (index) =>
    `import("${pathToFileURL(file)}").then(() => runBatch(${index})).then(console.log)`;
  return batchIndexes.map((index) => execute(process.execPath, ["-e", start(index)])).join("");
}

/** Node.js would print the whole of a minified line. This shows the place of a syntax error. */
async function compile(file) {
  const code = readFileSync(file, "utf8");
  const { errors = [] } = await transform(code, { logLevel: "silent" }).catch((error) => error);
  for (const { text, location } of errors) {
    const bytes = Buffer.from(location.lineText).subarray(0, location.column + 50);
    throw new SyntaxError(`${text} in ${file}, near: ${bytes.subarray(-200)}`);
  }
  return new Script(code, { filename: file });
}

/** Runs each batch as a page would run a script: with new globals, and with nothing of Node.js. */
export async function asScript(file, { batchIndexes }) {
  const script = await compile(file);
  let output = "";
  for (const index of batchIndexes) {
    const globals = createContext({ TextDecoder, TextEncoder, URL, structuredClone });
    script.runInContext(globals);
    output += await globals.runBatch(index);
  }
  return output;
}
