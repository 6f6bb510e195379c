// Runs the checks that all databases share on PostgreSQL, SQLite and MariaDB, and those of
// `zonewise/postgres` with the `pg` driver.

import { createRequire } from "node:module";
import { test } from "node:test";
import { Sequelize } from "sequelize";
import { checkWithPg } from "../integrations/postgres/with-pg.mjs";
import { checkSequelize } from "../integrations/sequelize/checks.mjs";
import { startMariaDB, startPostgreSQL } from "./servers.mjs";

const require = createRequire(import.meta.url);

test("zonewise/postgres with pg", async (context) => {
  await checkWithPg(await startPostgreSQL(context));
});

test("PostgreSQL", async (context) => {
  const host = await startPostgreSQL(context);
  const connect = (options) =>
    new Sequelize({
      dialect: "postgres",
      host,
      database: "postgres",
      username: "postgres",
      logging: false,
      ...options,
    });
  await checkSequelize(connect);
  await checkSequelize(connect, { timezone: "Asia/Kathmandu", typeValidation: true });
});

test("SQLite", () =>
  checkSequelize(
    () =>
      new Sequelize({
        dialect: "sqlite",
        dialectModule: require("sqlite3"),
        storage: ":memory:",
        logging: false,
      }),
  ));

// mysql2 takes only an offset as its zone.
for (const [dialect, driver, timezone] of [
  ["mariadb", "mariadb", "Asia/Kathmandu"],
  ["mysql", "mysql2", "+05:45"],
]) {
  test(`MariaDB through the ${dialect} dialect`, async (context) => {
    const socketPath = await startMariaDB(context);
    const connect = (options) =>
      new Sequelize({
        dialect,
        dialectModule: require(driver),
        dialectOptions: { socketPath },
        database: "test",
        username: "root",
        logging: false,
        ...options,
      });
    await checkSequelize(connect);
    await checkSequelize(connect, { timezone: "-03:30" });
    await checkSequelize(connect, { timezone, typeValidation: true });
  });
}
