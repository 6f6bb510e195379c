import { execFile } from "node:child_process";
import { resolve } from "node:path";
import { promisify } from "node:util";

// The process's zone is under test, and PostgreSQL's WebAssembly does not load inside Jest.
test.each([
  ["Pacific/Kiritimati", []],
  ["Pacific/Pago_Pago", ["Asia/Kathmandu"]],
])("columns work on PostgreSQL with the process in %s", async (TZ, args) => {
  const script = resolve(__dirname, "postgres-checks.mjs");
  const { stdout } = await promisify(execFile)(process.execPath, [script, ...args], {
    env: { ...process.env, TZ },
  });
  expect(stdout).toBe(`all checks hold in ${TZ}\n`);
});
