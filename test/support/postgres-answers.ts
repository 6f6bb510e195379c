import { execFileSync } from "node:child_process";

const PROGRAM = `
  const database = new (require("@electric-sql/pglite").PGlite)();
  (async () => {
    const answers = [];
    for (const [sql, ...values] of JSON.parse(require("node:fs").readFileSync(0, "utf8"))) {
      answers.push((await database.query(sql, values)).rows);
    }
    await database.close();
    console.log(JSON.stringify(answers));
  })();`;

/** The rows of each query, from a PostgreSQL in a process of its own, since Jest cannot load it. */
export function askPostgres(queries: [sql: string, ...values: unknown[]][]) {
  const options = { input: JSON.stringify(queries), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  // Optimizing its WebAssembly would take longer than the queries do.
  return JSON.parse(execFileSync(process.execPath, ["--liftoff-only", "-e", PROGRAM], options));
}
