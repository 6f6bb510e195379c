import { Settings } from "zonewise";
import * as checks from "./checks.mjs";

/** Runs every check on a driver's client, and gives the session's settings back after each. */
export async function checkPostgres(client) {
  // Neither the process's zone nor the session's, so that using the wrong one shows.
  Settings.defaultZone = "Asia/Tokyo";
  const select = async (sql, parameters) => (await client.query(sql, parameters)).rows;
  for (const check of Object.values(checks)) {
    await check(select);
    await select("RESET ALL");
  }
  Settings.defaultZone = "system";
}
