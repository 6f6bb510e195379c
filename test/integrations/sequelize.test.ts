import { DataTypes, Op, Sequelize } from "sequelize";
import { DateOnly, DateTime } from "zonewise";
import {
  dateOnlyColumn,
  dateTimeColumn,
  registerZonewise,
  timeOnlyColumn,
} from "zonewise/sequelize";
import { runOnSource } from "./run-on-source";

test.each([
  ["Pacific/Kiritimati", []],
  ["Pacific/Pago_Pago", ["Asia/Kathmandu"]],
])("columns work on PostgreSQL with the process in %s", async (TZ, args) => {
  expect(await runOnSource("sequelize/on-pglite.mjs", TZ, args)).toBe(`all checks hold in ${TZ}\n`);
});

/** An instance that writes SQL, and has no driver to connect with. */
const offline = (dialect, options?) => new Sequelize({ dialect, dialectModule: {}, ...options });

const conditionOn = (model, where) => model.queryGenerator.whereItemsQuery(where, { model });

const time = DateTime.fromISO("2024-05-06T07:08:09.010Z");

describe.each(["mysql", "mariadb"])("on %s", (dialect) => {
  test.each([
    ["with", registerZonewise],
    ["without", (sequelize) => sequelize],
  ])("a time is compared as wall time in Sequelize's zone, %s the call", (_, prepare) => {
    const sequelize = prepare(offline(dialect, { timezone: "+05:30" }));
    const Task = sequelize.define("Task", { at: dateTimeColumn("at") });
    expect(conditionOn(Task, { at: { [Op.lt]: time } })).toBe("`at` < '2024-05-06 12:38:09.010'");
  });
});

describe.each(["mssql", "db2", "snowflake", "oracle"])("on %s", (dialect) => {
  test.each([dateTimeColumn, timeOnlyColumn])("%p is refused by name", (column) => {
    const message = RegExp(`${column.name} supports .* but not ${dialect}; give at one of`);
    const define = (sequelize) => sequelize.define("Task", { at: column("at") });
    expect(() => define(registerZonewise(offline(dialect)))).toThrow(message);
    const Unregistered = define(offline(dialect));
    expect(() => conditionOn(Unregistered, { at: time })).toThrow(message);
    expect(() => registerZonewise(Unregistered.sequelize)).toThrow(message);
  });

  test("dates, and Sequelize's own columns, still take our values", () => {
    const attributes = { due: dateOnlyColumn("due"), at: DataTypes.DATE };
    const Task = registerZonewise(offline(dialect)).define("Task", attributes);
    expect(conditionOn(Task, { due: DateOnly.fromISO("2024-05-06") })).toMatch(/'2024-05-06'$/);
    expect(conditionOn(Task, { at: time })).toBe(conditionOn(Task, { at: time.toJSDate() }));
  });
});

test.each(["5.22.5", "7.0.0-alpha.47"])("Sequelize %s is refused by its version", (version) => {
  class Other extends Sequelize {}
  Object.defineProperty(Other, "version", { value: version });
  expect(() => registerZonewise(new Other({ dialect: "postgres" }))).toThrow(
    `registerZonewise supports Sequelize 6, but this is Sequelize ${version}`,
  );
});
