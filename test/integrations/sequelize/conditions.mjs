// The law: in every place, with every operator and on every column, the middle one of three
// ascending values picks the rows that the number 2 would pick from 1, 2 and 3.

import assert from "node:assert/strict";
import { DateTime as LuxonDateTime } from "luxon";
import { col, DataTypes, fn, literal, Op, QueryTypes, where } from "sequelize";
import { DateOnly, DateRange, DateTime, Duration, TimeOnly } from "zonewise";
import { dateOnlyColumn, dateTimeColumn, timeOnlyColumn } from "zonewise/sequelize";

const day = DateOnly.fromISO;
const inTokyo = (text) => DateTime.fromISO(text, { zone: "Asia/Tokyo" });

const DAYS = ["2020-03-07", "2020-03-08", "2020-03-09"];
const TIMES = ["09:30:00", "09:30:01", "17:00:00"];
/** Around midnight in New York, the default zone, on the middle day. */
const INSTANTS = ["2020-03-08T04:59:59Z", "2020-03-08T05:00:00Z", "2020-03-08T05:00:01Z"];

/** Rows are written without our values. Each list of `asked` must find them. */
const ON_INSTANTS = {
  stored: INSTANTS.map((text) => new Date(text)),
  asked: [INSTANTS.map(inTokyo), [inTokyo(INSTANTS[0]), day(DAYS[1]), inTokyo(INSTANTS[2])]],
};
const ON_DAYS = {
  stored: DAYS,
  asked: [DAYS.map((text) => day(text)), DAYS.map((text) => inTokyo(`${text}T01:00`))],
};
const ON_TIMES = {
  stored: TIMES,
  asked: [
    TIMES.map((text) => TimeOnly.fromISO(text)),
    TIMES.map((text) => inTokyo(`${DAYS[0]}T${text}`)),
  ],
};

const COLUMNS = {
  ourInstant: ON_INSTANTS,
  ourDay: ON_DAYS,
  ourTime: ON_TIMES,
  createdAt: ON_INSTANTS,
  ownDay: ON_DAYS,
  ownTime: ON_TIMES,
};

const OPERATORS = [
  [([, b]) => b, [2]],
  [([a, , c]) => [a, c], [1, 3]],
  [([, b]) => ({ [Op.eq]: b }), [2]],
  [([, b]) => ({ [Op.ne]: b }), [1, 3]],
  [([, b]) => ({ [Op.not]: b }), [1, 3]],
  [([, b]) => ({ [Op.lt]: b }), [1]],
  [([, b]) => ({ [Op.lte]: b }), [1, 2]],
  [([, b]) => ({ [Op.gt]: b }), [3]],
  [([, b, c]) => ({ [Op.gte]: b, [Op.lt]: c }), [2]],
  [([a, b]) => ({ [Op.between]: [a, b] }), [1, 2]],
  [([a, b]) => ({ [Op.notBetween]: [a, b] }), [3]],
  [([a, b]) => ({ [Op.notIn]: [a, b] }), [3]],
  [([a, b]) => ({ [Op.or]: [a, { [Op.gt]: b }] }), [1, 3]],
];
const POSTGRES_OPERATORS = [
  [([a, b]) => ({ [Op.any]: [a, b] }), [1, 2]],
  [([a, b]) => ({ [Op.gt]: { [Op.all]: [a, b] } }), [3]],
];

const fieldOf = (name) => name.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`);
const idsOf = (rows) => rows.map(({ id }) => id).sort();

async function defineRows(sequelize) {
  const Shelf = sequelize.define("Shelf", {}, { timestamps: false });
  const Box = sequelize.define("Box", {}, { timestamps: false });
  const Item = sequelize.define(
    "Item",
    {
      ourInstant: dateTimeColumn("ourInstant"),
      ourDay: dateOnlyColumn("ourDay"),
      ourTime: timeOnlyColumn("ourTime"),
      ownDay: DataTypes.DATEONLY,
      ownTime: DataTypes.TIME,
      mark: DataTypes.INTEGER,
      note: DataTypes.STRING,
    },
    { underscored: true, paranoid: true },
  );
  Shelf.hasOne(Box);
  Box.hasMany(Item, { as: "items" });
  await sequelize.sync();
  const ids = [1, 2, 3];
  const storedIn = (id) => Object.entries(COLUMNS).map(([name, on]) => [name, on.stored[id - 1]]);
  await Shelf.bulkCreate(ids.map((id) => ({ id })));
  await Box.bulkCreate(ids.map((id) => ({ id, ShelfId: id })));
  await Item.bulkCreate(
    ids.map((id) => ({ id, BoxId: id, mark: 0, ...Object.fromEntries(storedIn(id)) })),
  );
  return { Shelf, Box, Item };
}

/** Each gives the ids of the rows that a condition on one column picks. */
function placesIn({ Shelf, Box, Item }) {
  const find = async (model, options) =>
    idsOf(await model.findAll({ attributes: ["id"], raw: true, ...options }));
  const items = { association: "items", attributes: [] };
  const changedBy = async (change) => {
    await change();
    const changed = { [Op.or]: { mark: { [Op.ne]: 0 }, deletedAt: { [Op.ne]: null } } };
    const ids = await find(Item, { where: changed, paranoid: false });
    await Item.update({ mark: 0, deletedAt: null }, { where: {}, paranoid: false });
    return ids;
  };
  // Sequelize's `where` takes a list only under an operator.
  const logic = (test) => (Array.isArray(test) ? { [Op.in]: test } : test);

  const reading = {
    where: (name, test) => find(Item, { where: { [name]: test } }),
    group: (name, test) => find(Item, { where: { [Op.or]: [{ [name]: test }, { id: 0 }] } }),
    scope: (name, test) => find(Item.scope({ where: { [name]: test } })),
    include: (name, test) => find(Box, { include: { ...items, where: { [name]: test } } }),
    child: (name, test) =>
      find(Box, { include: items, where: { [`$items.${fieldOf(name)}$`]: test } }),
    grandchild: (name, test) =>
      find(Shelf, {
        include: { model: Box, attributes: [], include: items },
        where: { [`$Box.items.${fieldOf(name)}$`]: test },
      }),
    col: (name, test) => find(Item, { where: where(col(fieldOf(name)), logic(test)) }),
    childCol: (name, test) =>
      find(Box, { include: items, where: [where(col(`items.${fieldOf(name)}`), logic(test))] }),
  };
  const writing = {
    update: (name, test) => changedBy(() => Item.update({ mark: 1 }, { where: { [name]: test } })),
    increment: (name, test) => changedBy(() => Item.increment("mark", { where: { [name]: test } })),
    decrement: (name, test) => changedBy(() => Item.decrement("mark", { where: { [name]: test } })),
    destroy: (name, test) => changedBy(() => Item.destroy({ where: { [name]: test } })),
  };
  return { ...reading, ...writing };
}

export async function conditionsPickTheRightRows(sequelize) {
  const places = Object.entries(placesIn(await defineRows(sequelize)));
  const operators = OPERATORS.concat(
    sequelize.getDialect() === "postgres" ? POSTGRES_OPERATORS : [],
  );
  const cases = Object.entries(COLUMNS).flatMap(([name, { asked }]) =>
    asked.map((values) => [name, values]),
  );
  for (const [row, [name, values]] of cases.entries()) {
    for (const [column, [place, pick]] of places.entries()) {
      for (const [index, [test, expected]] of operators.entries()) {
        // Every pair of column, place and operator meets, in a third of the queries.
        if ((row + column + index) % 3 && !process.env.EXHAUSTIVE) continue;
        const label = `${place} on ${name} with ${test} of ${values}`;
        const ids = await pick(name, test(values)).catch((error) => error.message);
        assert.deepEqual(ids, expected, `${label} gives ${ids}`);
      }
    }
  }
}

export async function otherFormsOfConditionWork(sequelize) {
  const { Box, Item } = await defineRows(sequelize);
  for (const [name, { asked }] of Object.entries(COLUMNS)) {
    for (const [a, b] of asked) {
      const column = col(fieldOf(name));
      const count = (condition) => Item.count({ where: condition });
      assert.equal(await count(where(column, Op.lte, b)), 2, name);
      assert.equal(await count(where(column, Op.between, [a, b])), 2, name);
      assert.equal(await count(where(Item.rawAttributes[name], ">", b)), 1, name);
      assert.equal(await Item.sum("id", { where: { [name]: { [Op.gte]: b } } }), 5, name);
      const having = { group: ["id", column], having: { [fieldOf(name)]: b } };
      assert.deepEqual(idsOf(await Item.findAll({ attributes: ["id"], ...having })), [2], name);
      const on = { association: "items", required: true, on: { [fieldOf(name)]: b } };
      assert.equal(await Box.count({ include: on }), 3, name);
      const [found, isNew] = await Item.findOrCreate({ where: { [name]: b } });
      assert.deepEqual([found.id, isNew], [2, false], name);
      await Item.destroy({ where: {} });
      await Item.restore({ where: { [name]: b } });
      assert.deepEqual(idsOf(await Item.findAll()), [2], name);
      await Item.restore({ where: {} });
    }
  }
  const date = new Date(INSTANTS[1]);
  const child = { include: "items", where: { "$items.our_instant$": date } };
  assert.deepEqual(idsOf(await Box.findAll(child)), [2]);
  assert.equal(await Item.count({ where: { createdAt: LuxonDateTime.fromJSDate(date) } }), 1);

  const before = { createdAt: { [Op.lt]: inTokyo(INSTANTS[1]) } };
  assert.equal(await Item.destroy({ where: before, force: true }), 1);
  assert.deepEqual(idsOf(await Item.findAll({ paranoid: false })), [2, 3]);
}

export async function whatIsNoDateIsRefused(sequelize) {
  const { Item } = await defineRows(sequelize);
  const time = inTokyo(INSTANTS[0]);
  for (const name of Object.keys(COLUMNS)) {
    const wrongHalf = name.endsWith("Time") ? day(DAYS[0]) : TimeOnly.fromISO("09:30");
    for (const value of [inTokyo("soon"), Duration.fromMillis(5), time.until(time), wrongHalf]) {
      const condition = { where: { [name]: { [Op.lt]: value } } };
      await assert.rejects(Item.destroy(condition), new RegExp(`${name} cannot hold`));
      await assert.rejects(Item.increment("mark", condition), /cannot hold/);
      assert.throws(() => Item.build({ [name]: value }), /cannot hold/, `${name} ${value}`);
    }
  }
  await assert.rejects(Item.destroy({ where: { note: time } }), /note is not a date column/);
  await assert.rejects(sequelize.query("SELECT $1", { bind: [day("soon")] }), /cannot hold.*soon/);
  const bind = [Duration.fromISO("PT5S")];
  await assert.rejects(sequelize.query("SELECT $1", { bind }), /cannot hold PT5S/);
  assert.equal(await Item.count({ where: { mark: 0 } }), 3);
}

export async function listOperatorsRefuseALoneValue(sequelize) {
  const { Item } = await defineRows(sequelize);
  const [start, , end] = INSTANTS.map(inTokyo);
  const range = DateRange.fromISO("2020-03-07/2020-03-09");
  for (const name of ["ourInstant", "createdAt", "ownDay"]) {
    for (const operator of [Op.between, Op.notBetween, Op.in, Op.notIn]) {
      for (const value of [start, start.until(end), range]) {
        for (const condition of [
          { [name]: { [operator]: value } },
          { [name]: { [Op.or]: { [operator]: value, [Op.is]: null } } },
          where(col(Item.rawAttributes[name].field), operator, value),
          where(col(Item.rawAttributes[name].field), { [operator]: value }),
        ])
          await assert.rejects(Item.count({ where: condition }), /takes an array/);
      }
    }
    await assert.rejects(Item.count({ where: { [name]: range } }), /pass its text or its parts/);
  }
  assert.equal(await Item.count(), 3);
}

export async function rawSQLTakesValues(sequelize) {
  const { Item } = await defineRows(sequelize);
  const select = async (test, options) =>
    idsOf(
      await sequelize.query(`SELECT id FROM items WHERE ${test}`, {
        type: QueryTypes.SELECT,
        ...options,
      }),
    );
  for (const [name, { asked }] of Object.entries(COLUMNS)) {
    const [field, [a, b]] = [fieldOf(name), asked[0]];
    if (sequelize.getDialect() === "sqlite" && b instanceof DateTime) {
      await assert.rejects(select(`${field} = ?`, { replacements: [b] }), /compare in julianday/);
      const advised = `julianday(${field}) = julianday(?)`;
      assert.deepEqual(await select(advised, { replacements: [b.toISO()] }), [2]);
      continue;
    }
    assert.deepEqual(await select(`${field} = ?`, { replacements: [b] }), [2], name);
    assert.deepEqual(await select(`${field} IN (:l)`, { replacements: { l: [a, b] } }), [1, 2]);
    assert.deepEqual(await select(`${field} > $1`, { bind: [b] }), [3], name);
    assert.deepEqual(await select(`${field} <= $b`, { bind: { b } }), [1, 2], name);
    assert.deepEqual(await select(`${field} = ${sequelize.escape(b)}`), [2], name);
    const query = `SELECT id FROM items WHERE ${field} = ?`;
    assert.equal((await sequelize.query({ query, values: [b] }, { plain: true })).id, 2);
    const inLiteral = { where: literal(`${field} < :b`), replacements: { b } };
    assert.deepEqual(idsOf(await Item.findAll(inLiteral)), [1], name);
    assert.equal(await Item.count({ where: where(fn("nullif", col(field), b), null) }), 1, name);
  }
}

export async function rawSQLTakesTimesWhereAllColumnsAreAlike(sequelize) {
  const time = inTokyo(INSTANTS[0]);
  for (const at of [DataTypes.DATE, dateTimeColumn("at")]) {
    const Event = sequelize.define("Event", { at }, { timestamps: false, tableName: "events" });
    await Event.sync({ force: true });
    await Event.create({ at: new Date(INSTANTS[0]) });
    await sequelize.getQueryInterface().bulkInsert("events", [{ at: time }]);
    assert.equal(await Event.count({ where: literal("at = ?"), replacements: [time] }), 2);
  }
}

export async function jsonPathsTakeValues(sequelize) {
  const Note = sequelize.define("Note", { data: DataTypes.JSON });
  await Note.sync();
  await Note.create({ data: { due: day(DAYS[0]), at: inTokyo(INSTANTS[0]) } });
  assert.equal(await Note.count({ where: { "data.due": day(DAYS[0]) } }), 1);
  const byTime = Note.count({ where: { data: { at: inTokyo(INSTANTS[0]).toUTC() } } });
  if (sequelize.getDialect() === "postgres") assert.equal(await byTime, 1);
  else await assert.rejects(byTime, /times in JSON as text/);
}

export async function rangesAndArraysTakeValues(sequelize) {
  if (sequelize.getDialect() !== "postgres") return;
  const Stay = sequelize.define("Stay", {
    span: DataTypes.RANGE(DataTypes.DATE),
    days: DataTypes.ARRAY(DataTypes.DATEONLY),
  });
  await Stay.sync();
  const [a, b, c] = INSTANTS.map(inTokyo);
  const row = await Stay.create({ span: [a, { value: b, inclusive: true }], days: [day(DAYS[0])] });
  await row.reload();
  assert.deepEqual(row.days, [DAYS[0]]);
  assert.deepEqual(row.span, [
    { value: new Date(INSTANTS[0]), inclusive: true },
    { value: new Date(INSTANTS[1]), inclusive: true },
  ]);
  const containing = (name, value) => Stay.count({ where: { [name]: { [Op.contains]: value } } });
  assert.equal(await containing("days", [day(DAYS[0])]), 1);
  if (sequelize.options.typeValidation) {
    // Sequelize then refuses to look for any single time in a range, a `Date` too.
    for (const time of [b, b.toJSDate()])
      await assert.rejects(containing("span", time), /not a valid range/);
  } else {
    assert.deepEqual([await containing("span", b), await containing("span", c)], [1, 0]);
  }
}
