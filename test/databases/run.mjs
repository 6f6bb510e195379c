// Runs the checks that all databases share on PostgreSQL, SQLite and MariaDB.

import { createRequire } from "node:module";
import { test } from "node:test";
import { Sequelize } from "sequelize";
import { checkSequelize } from "../integrations/sequelize/checks.mjs";
import { startMariaDB, startPostgreSQL } from "./servers.mjs";

const require = createRequire(import.meta.url);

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

test("MariaDB", async (context) => {
  const socketPath = await startMariaDB(context);
  const connect = (options) =>
    new Sequelize({
      dialect: "mariadb",
      dialectModule: require("mariadb"),
      dialectOptions: { socketPath },
      database: "test",
      username: "root",
      logging: false,
      ...options,
    });
  await checkSequelize(connect);
  await checkSequelize(connect, { timezone: "-03:30" });
  await checkSequelize(connect, { timezone: "Asia/Kathmandu", typeValidation: true });
});
