// Starts PostgreSQL on a loopback port, and checks our columns against it. Given a
// `timezone` for Sequelize as its argument, it also runs the checks that all databases share.

import assert from "node:assert/strict";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { DataTypes, fn, Op, Sequelize } from "sequelize";
import { DateOnly, DateTime } from "zonewise";
import { dateOnlyColumn, dateTimeColumn } from "zonewise/sequelize";
import { checkSequelize } from "./checks.mjs";

const database = await PGlite.create();
const server = new PGLiteSocketServer({ db: database, host: "127.0.0.1", port: 0 });
await server.start();
const connect = (options) =>
  new Sequelize(`postgres://postgres@${server.getServerConn()}/postgres`, {
    logging: false,
    pool: { max: 1 },
    ...options,
  });

// The checks in this file are of what works without `registerZonewise`.
const sequelize = connect();

const date = DateOnly.fromISO;
const time = (text) => DateTime.fromISO(text, { precision: "nanosecond" });
const select = async (sql) =>
  (await sequelize.query(`SELECT ${sql} AS result`, { plain: true })).result;

const Task = sequelize.define("Task", {
  due: dateOnlyColumn("due"),
  done: dateTimeColumn("done"),
  opens: dateOnlyColumn("opens", {
    strict: true,
    allowNull: false,
    defaultValue: date("2000-01-01"),
  }),
  seen: dateTimeColumn("seen", { strict: true, defaultValue: () => time("2001-02-03T04:05Z") }),
  made: dateTimeColumn("made", { defaultValue: DataTypes.NOW, field: "made_at" }),
});

async function valuesComeBackUnchanged() {
  for (const day of ["2024-02-29", "1994-12-31", "0050-06-15", "-000043-03-15", "+012345-01-01"]) {
    const [due, done] = [date(day), time(`${day}T23:59:59.999-10:00`)];
    const row = await Task.findByPk((await Task.create({ due, done })).id);
    assert.deepEqual([row.due, row.done], [due, done]);
    assert.equal(await Task.count({ where: { due, done } }), 1);
    row.set({ due, done });
    assert.equal(row.changed(), false);
  }
}

async function nullsAndDefaultsWork() {
  const row = await (await Task.create({ due: null })).reload();
  assert.deepEqual(
    [row.due, row.done, row.opens, row.seen],
    [null, null, date("2000-01-01"), time("2001-02-03T04:05Z")],
  );
  assert.ok(row.made.isValid);
  assert.equal(JSON.parse(JSON.stringify(row)).opens, "2000-01-01");
  await row.update({ done: fn("to_timestamp", 86400) });
  assert.equal((await row.reload()).done.toMillis(), 86_400_000);
}

async function valuesWorkInWhere() {
  await Task.bulkCreate(
    [1, 2, 3].map((day) => ({ due: `${day} May 2030`, done: new Date(Date.UTC(2030, 4, day)) })),
  );
  const [first, second] = [date("2030-05-01"), date("2030-05-02")];
  assert.equal(await Task.count({ where: { due: { [Op.between]: [first, second] } } }), 2);
  assert.equal(await Task.count({ where: { due: [first, "2030-05-03"] } }), 2);
  assert.equal(
    await Task.count({
      where: { done: { [Op.gt]: time("2030-05-02T09:00+09:00"), [Op.lt]: time("2031") } },
    }),
    1,
  );
  assert.deepEqual(await Task.update({ opens: second }, { where: { due: first } }), [1]);
  assert.deepEqual((await Task.findOne({ where: { opens: second } })).due, first);
}

async function badValuesAreRefused() {
  assert.throws(() => Task.build({ opens: "2024-05-06" }), /opens takes only a DateOnly/);
  assert.throws(() => Task.build({ seen: new Date() }), /seen takes only a DateTime/);
  assert.throws(() => Task.build({ due: "05/06/2024" }), /due cannot hold.*2024-06-05/);
  await assert.rejects(Task.count({ where: { due: date("nope") } }), /due cannot hold/);
}

async function microsecondsAreStoredAndMillisecondsRead() {
  const { id } = await Task.create({ done: time("2024-05-06T07:08:09.123456Z") });
  assert.equal((await Task.findByPk(id)).done.microsecond, 123_000);
  const text = await select(`(SELECT done::text FROM "Tasks" WHERE id = ${id})`);
  assert.equal(DateTime.fromSQL(text, { precision: "nanosecond" }).microsecond, 123_456);
}

async function fromSQLReadsWhatPostgresPrints() {
  for (const zone of ["UTC", "Europe/Berlin", "America/St_Johns", "Africa/Monrovia"]) {
    await sequelize.query(`SET TIME ZONE '${zone}'`);
    for (const literal of [
      "2024-05-06 07:08:09.123456Z",
      "1890-03-01 11:06:32Z",
      "0044-03-15 12:00Z BC",
      "12345-01-01 00:00Z",
    ]) {
      const text = await select(`'${literal}'::timestamptz::text`);
      const micros = await select(
        `(extract(epoch FROM '${literal}'::timestamptz) * 1e6)::bigint::text`,
      );
      assert.equal(
        DateTime.fromSQL(text, { precision: "nanosecond" }).toEpochNanoseconds(),
        BigInt(micros) * 1000n,
        text,
      );
    }
  }
}

try {
  await sequelize.sync();
  await valuesComeBackUnchanged();
  await nullsAndDefaultsWork();
  await valuesWorkInWhere();
  await badValuesAreRefused();
  await microsecondsAreStoredAndMillisecondsRead();
  await fromSQLReadsWhatPostgresPrints();
  await sequelize.drop();
  // The server takes one connection at a time.
  await sequelize.close();
  const [timezone] = process.argv.slice(2);
  if (timezone) await checkSequelize(connect, { timezone });
  console.log(`all checks hold in ${DateTime.now().zoneName}`);
} finally {
  await server.stop();
  await database.close();
}
