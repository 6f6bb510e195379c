import { execFile } from "node:child_process";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";

const inProject = (path) => resolve(__dirname, "../..", path);

/**
 * Runs a script on the present source in a new process, and gives its output. PostgreSQL's
 * WebAssembly does not load inside Jest, and Jest cannot change its own process's zone.
 */
export async function runOnSource(script, TZ, args = []) {
  const outfile = inProject(`build/integrations/${script}`);
  buildSync({
    entryPoints: [resolve(__dirname, script)],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    alias: {
      zonewise: inProject("src/index.ts"),
      "zonewise/postgres": inProject("src/integrations/postgres.ts"),
      "zonewise/sequelize": inProject("src/integrations/sequelize.ts"),
    },
  });
  // Optimizing the WebAssembly would take longer than the queries do.
  const command = ["--liftoff-only", outfile, ...args];
  const options = { env: { ...process.env, TZ } };
  return (await promisify(execFile)(process.execPath, command, options)).stdout;
}
