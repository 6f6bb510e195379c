// Starts database servers on sockets in temporary folders, for as long as one test runs.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";

const newFolder = () => mkdtempSync(join(tmpdir(), "zonewise-"));

function untilReady(context, server, folder, readyText) {
  const exited = once(server, "exit");
  context.after(async () => {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true });
  });
  let log = "";
  return new Promise((resolve, reject) => {
    server.stderr.on("data", (text) => (log += text).includes(readyText) && resolve());
    exited.then(() => reject(new Error(`${server.spawnfile} did not start:\n${log}`)), reject);
  });
}

/** Resolves to the path of the server's socket. */
export async function startMariaDB(context) {
  const folder = newFolder();
  const socket = join(folder, "socket");
  const common = [
    ...["--no-defaults", `--datadir=${folder}/data`, `--user=${userInfo().username}`],
    ...["--innodb-log-file-size=4M", "--innodb-flush-log-at-trx-commit=0"],
  ];
  execFileSync("mariadb-install-db", [...common, "--auth-root-authentication-method=normal"]);
  const server = spawn("mariadbd", [...common, `--socket=${socket}`, "--skip-networking"]);
  await untilReady(context, server, folder, "ready for connections");
  return socket;
}

/** Resolves to the folder of the server's socket. */
export async function startPostgreSQL(context) {
  const folder = newFolder();
  const options = { cwd: folder, env: { ...process.env, LC_ALL: "C" } };
  // PostgreSQL refuses to run as root.
  if (process.getuid() === 0) {
    const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "postgres"])));
    chownSync(folder, uid, gid);
    Object.assign(options, { uid, gid });
  }
  const setup = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-sync"];
  execFileSync("initdb", [...setup, "data"], options);
  const settings = ["--listen_addresses=", `--unix_socket_directories=${folder}`, "--fsync=off"];
  const server = spawn("postgres", ["-D", "data", ...settings], options);
  await untilReady(context, server, folder, "ready to accept connections");
  return folder;
}
