/**
 * Writes values as parameters for PostgreSQL, and reads its columns. It works with any driver.
 * @packageDocumentation
 */

export { postgresParsers, type PostgresParsers } from "./postgres/parsers";
export { toPostgres, type PostgresValue } from "./postgres/to-postgres";
