// What we need to know of the database behind a Sequelize instance.

import type { Internals } from "./internals";

/** What decides how a value is spelled. `zone` is that of times stored without an offset. */
export interface Database {
  dialect: string;
  zone: string;
}

/** A model's instance holds PostgreSQL's spelling, whatever the database is. */
export const POSTGRES: Database = { dialect: "postgres", zone: "UTC" };

/** The dialects for which we know how to spell a time. */
export const SUPPORTED_DIALECTS = ["postgres", "mysql", "mariadb", "sqlite"];

export const isMySQLFamily = ({ dialect }: Database): boolean =>
  dialect === "mysql" || dialect === "mariadb";

export function databaseOf({ options }: Internals): Database {
  return { dialect: options.dialect, zone: options.timezone.replace(/^[+-]/, "UTC$&") };
}
