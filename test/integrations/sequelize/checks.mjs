// What must hold on every database once `registerZonewise` is called.

import { Settings } from "zonewise";
import { registerZonewise } from "zonewise/sequelize";
import * as conditions from "./conditions.mjs";
import * as storage from "./storage.mjs";

/** Runs each check on a new instance from `connect(options)`, in a database with no tables. */
export async function checkSequelize(connect, options) {
  // Neither the process's zone nor Sequelize's, so that using the wrong one shows.
  Settings.defaultZone = "America/New_York";
  const failures = [];
  for (const [name, check] of Object.entries({ ...conditions, ...storage })) {
    const sequelize = connect(options);
    try {
      await check(check.registersLate ? sequelize : registerZonewise(sequelize));
    } catch (cause) {
      const [line] = /[\w-]+\.mjs:\d+/.exec(cause.stack) ?? [];
      failures.push(`${name} fails on ${sequelize.getDialect()} at ${line}: ${cause.message}`);
    }
    await sequelize.getQueryInterface().dropAllTables();
    await sequelize.close();
  }
  Settings.defaultZone = "system";
  if (failures.length) throw new Error(failures.join("\n"));
}
