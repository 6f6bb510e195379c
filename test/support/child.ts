import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

/**
 * Runs a function in a new process, for what Jest cannot change in its own: the host's zone, the
 * heap's size, and the like. The function can use nothing around it. It is given the exports of
 * every entry of the present source, with those of `zonewise/functions` under `functions`.
 */
export function inNewProcess(program, { env = {}, flags = [] } = {}) {
  const library = JSON.stringify(resolve(__dirname, "../../build/source.cjs"));
  const source = `console.log(JSON.stringify((${program})(require(${library}))))`;
  const options = { env: { ...process.env, ...env }, encoding: "utf8" };
  return JSON.parse(execFileSync(process.execPath, [...flags, "-e", source], options));
}
