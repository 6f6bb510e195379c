// Starts MariaDB on a socket in a temporary folder, and checks it and SQLite like PostgreSQL.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { Sequelize } from "sequelize";
import { checkSequelize } from "../integrations/sequelize/checks.mjs";

const require = createRequire(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), "zonewise-"));
after(() => rmSync(folder, { recursive: true }));

/** Resolves to a function that stops the server. */
async function startMariaDB(socket) {
  const common = ["--no-defaults", `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  const settings = ["--innodb-log-file-size=4M", "--innodb-flush-log-at-trx-commit=0"];
  execFileSync("mariadb-install-db", [
    ...common,
    ...settings,
    "--auth-root-authentication-method=normal",
  ]);
  const server = spawn("mariadbd", [
    ...common,
    ...settings,
    `--socket=${socket}`,
    "--skip-networking",
  ]);
  const exited = once(server, "exit");
  let log = "";
  await new Promise((resolve, reject) => {
    server.stderr.on(
      "data",
      (text) => (log += text).includes("ready for connections") && resolve(),
    );
    exited.then(() => reject(new Error(`MariaDB did not start:\n${log}`)), reject);
  });
  return () => server.kill() && exited;
}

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
  const socketPath = join(folder, "socket");
  context.after(await startMariaDB(socketPath));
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
