// Compiles every recipe, and runs those that show results. They connect to a PostgreSQL that this
// file starts on a loopback port.

import { readFileSync } from "node:fs";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Settings } from "zonewise";
import { failuresOf } from "../support/manual/run.ts";
import { compileErrors, countResults, RECIPES } from "./recipes.js";

const page = readFileSync(new URL("../../docs/guides/postgres.md", import.meta.url), "utf8");
const [, createTable] = /```sql\n(.*?)```/s.exec(page);

let database, server;

beforeAll(async () => {
  database = await PGlite.create();
  server = new PGLiteSocketServer({ db: database, host: "127.0.0.1", port: 0, maxConnections: 4 });
  await server.start();
  const [PGHOST, PGPORT] = server.getServerConn().split(":");
  Object.assign(process.env, { PGHOST, PGPORT, PGUSER: "postgres", PGDATABASE: "postgres" });
});

afterAll(async () => {
  await server.stop();
  await database.close();
});

test("every recipe compiles under strict, with the imports that it shows", () => {
  expect(RECIPES.filter(({ lacks }) => lacks).map(({ id }) => id)).toEqual([]);
  expect([...compileErrors(RECIPES, import.meta.dirname).values()].flat()).toEqual([]);
});

test("every recipe is run, here or in a file of its own", () => {
  const withoutResults = RECIPES.filter(({ code }) => !countResults(code));
  expect(withoutResults.map(({ imports }) => imports[0]).sort()).toEqual(["react", "vitest"]);
});

test.each(RECIPES.filter(({ code }) => countResults(code)))(
  "$id gives its results",
  async ({ code, module }) => {
    await database.exec(`DROP TABLE IF EXISTS bookings; ${createTable}`);
    const { default: run } = await import(/* @vite-ignore */ `${module}.js`);
    expect(await failuresOf(run, countResults(code), Settings)).toEqual([]);
  },
);
