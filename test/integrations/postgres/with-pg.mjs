import pg from "pg";
import { postgresParsers } from "zonewise/postgres";
import { checkPostgres } from "./run-checks.mjs";

/** Runs the checks through `pg`, on the server whose socket is in the folder `host`. */
export async function checkWithPg(host) {
  const client = new pg.Client({ host, user: "postgres" });
  for (const [oid, parse] of Object.entries(postgresParsers)) client.setTypeParser(+oid, parse);
  await client.connect();
  await checkPostgres(client).finally(() => client.end());
}
