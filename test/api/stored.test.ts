// The data file holds what release 0.1.0 wrote, beside what it was given. Never write it anew.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DateOnly, DateTime, Duration, Interval, TimedNumber, TimedState } from "zonewise";

const stored = JSON.parse(readFileSync(join(__dirname, "stored-by-0.1.0.json"), "utf8"));

test.each(stored.times)(
  "a stored time in $zone opens",
  ({ nanos, zone, iso, sql, object, isLaterOfFold }) => {
    const options = { precision: "nanosecond" };
    const read = [
      ...iso.map((text) => DateTime.fromISO(text, options)),
      ...sql.map((text) => DateTime.fromSQL(text, options)),
    ];
    expect(read.map((time) => `${time.toEpochNanoseconds()}`)).toEqual(read.map(() => nanos));
    const disambiguation = isLaterOfFold ? "later" : "earlier";
    expect(+DateTime.fromObject(object, { zone, disambiguation })).toBe(
      Number(BigInt(nanos) / 1_000_000n),
    );
  },
);

test.each(stored.durations)("the stored duration $json opens", ({ amounts, json, object }) => {
  expect(Duration.fromISO(json).removeZeros().toObject()).toEqual(amounts);
  expect(Duration.fromObject(object).toObject()).toEqual(amounts);
});

test.each(stored.intervals)("the stored interval $iso.0 opens", ({ ends, iso, json }) => {
  for (const text of [...iso, `${json.s}/${json.e}`]) {
    const { start, end } = Interval.fromISO(text);
    expect([+start, +end]).toEqual(ends);
  }
  expect(JSON.stringify(Interval.fromISO(iso[0], { setZone: true }))).toBe(JSON.stringify(json));
});

test.each(stored.dates)("the stored date $json opens", ({ fields, json, object }) => {
  for (const date of [DateOnly.fromISO(json), DateOnly.fromObject(object)])
    expect(date.toObject()).toEqual(fields);
});

test("stored timed values go on from where they were", () => {
  const after = (ms) => ({ now: () => 1e12 + ms });
  // From 2, one more each second.
  expect(
    [2999, 3000].map((ms) => TimedNumber.fromJSON(stored.timedNumber, after(ms)).value),
  ).toEqual([4, 5]);
  // From "a", the next state each minute.
  expect(
    [119_999, 120_000, 180_000].map(
      (ms) => TimedState.fromJSON(stored.timedState, after(ms)).state,
    ),
  ).toEqual(["b", "c", "a"]);
});
