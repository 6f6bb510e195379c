/**
 * Lets Sequelize 6 take `DateTime`, `DateOnly` and `TimeOnly`, and defines columns that give them.
 * @packageDocumentation
 */

export {
  dateOnlyColumn,
  dateTimeColumn,
  timeOnlyColumn,
  type ColumnOptions,
} from "./sequelize/columns";
export { registerZonewise } from "./sequelize/register";
