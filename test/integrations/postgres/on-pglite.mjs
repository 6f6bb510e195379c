import { PGlite } from "@electric-sql/pglite";
import { postgresParsers } from "zonewise/postgres";
import { checkPostgres } from "./run-checks.mjs";

const database = await PGlite.create({ parsers: postgresParsers });
try {
  await checkPostgres(database);
  console.log("all checks hold");
} finally {
  await database.close();
}
