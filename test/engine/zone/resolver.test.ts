import fc from "fast-check";
import { DateTime, IANAZone, Settings } from "zonewise";
import { createResolver, WINDOW_MS } from "../../../src/engine/zone/resolver";
import { inNewProcess } from "../../support/child";
import { ALL_ZONES, intlOffsetsOf, transitionsOf } from "../../support/transitions";

const secondsAt = (zone, ms) => Math.round(IANAZone.create(zone).offset(ms) * 60) + 0;

test("offsets before and at every transition are Intl's, in any order of asking", () => {
  const questions = ALL_ZONES.flatMap((zone) => {
    const expectedAt = intlOffsetsOf(zone);
    return transitionsOf(zone)
      .flatMap((ms) => [ms - 1, ms])
      .map((ms) => ({ zone, ms, expected: expectedAt(ms) }));
  });
  expect(questions.length).toBeGreaterThan(50_000);

  const keys = fc.sample(fc.noBias(fc.nat()), questions.length);
  const shuffled = [...questions.keys()]
    .sort((a, b) => keys[a] - keys[b])
    .map((index) => questions[index]);
  for (const order of [questions, [...questions].reverse(), shuffled]) {
    Settings.resetCaches();
    // The first answer may come straight from Intl, and the second comes from the cache.
    const isRight = ({ zone, ms, expected }) =>
      secondsAt(zone, ms) === expected && secondsAt(zone, ms) === expected;
    expect(order.filter((question) => !isRight(question))).toEqual([]);
  }
});

describe("the resolvers' shared cache", () => {
  const YEAR_MS = 365 * 86_400_000;
  const sourceAt = (ms) => Math.floor(ms / YEAR_MS) % 2;

  /** The share of the lookups in a fourth round over the same instants that still ask the source. */
  function missRate(zoneCount, years) {
    Settings.resetCaches();
    let questions = 0;
    const source = (ms) => (questions++, sourceAt(ms));
    const resolvers = Array.from({ length: zoneCount }, () => createResolver(source));
    const instants = Array.from({ length: years }, (_, year) => year * YEAR_MS + 5 * WINDOW_MS);
    let wrong = 0;
    for (let round = 0; round < 4; round++) {
      questions = 0;
      for (const resolver of resolvers) {
        for (const ms of instants) if (resolver(ms) !== sourceAt(ms)) wrong++;
      }
    }
    expect(wrong).toBe(0);
    return questions / (zoneCount * years);
  }

  afterAll(() => Settings.resetCaches());

  test("holds a century of every zone", () => expect(missRate(418, 100)).toBe(0));

  test("loses little more than the part that does not fit", () => {
    expect(missRate(460, 100)).toBeLessThan(0.12);
    expect(missRate(836, 100)).toBeLessThan(0.55);
    expect(missRate(1, 544)).toBeLessThan(0.55);
  });

  test("makes room for a zone that is much used after it has filled", () => {
    missRate(500, 100);
    const source = jest.fn(sourceAt);
    const resolver = createResolver(source);
    for (let count = 0; count < 5000; count++) resolver(10 * WINDOW_MS);
    expect(source.mock.calls.length).toBeLessThan(1100);
  });
});

test("a summer time of one week is seen", () => {
  expect(DateTime.fromISO("2000-10-11T12:00Z", { zone: "America/Recife" }).offset).toBe(-120);
});

test("both ends of the range of Date can be shown in any zone", () => {
  for (const zone of ["Pacific/Kiritimati", "America/Adak", "utc"]) {
    for (const ms of [-8.64e15, 8.64e15]) {
      expect(DateTime.fromISO(DateTime.fromMillis(ms, { zone }).toISO()).toMillis()).toBe(ms);
    }
  }
  expect(DateTime.fromMillis(8.64e15 + 1).invalidReason).toBe("Timestamp out of range");
});

test("the system zone follows TZ, to the second", () => {
  const results = inNewProcess(({ DateTime }) =>
    ["America/Chicago", "Asia/Kolkata"].map((zone) => {
      process.env.TZ = zone;
      const old = DateTime.local(1875, 7, 14);
      const text = old.toLocaleString(DateTime.DATE_SHORT, { locale: "en-US" });
      return [
        old.zoneName.replace("Calcutta", "Kolkata"),
        Math.round(old.offset * 60),
        text,
        DateTime.local(2024).offset,
      ];
    }),
  );
  expect(results).toEqual([
    ["America/Chicago", -21036, "7/14/1875", -360],
    ["Asia/Kolkata", 19270, "7/14/1875", 330],
  ]);
});

test("the system zone follows TZ at once, through every zone and on both sides of its transitions", () => {
  const isRecent = (ms) => ms > Date.UTC(1973, 0);
  const questions = [...ALL_ZONES, "Etc/GMT+12", "Etc/GMT-12"].map((zone) => {
    const changes = transitionsOf(zone)
      .filter(isRecent)
      .filter((_, index) => index % 9 === 0)
      .slice(-3);
    // Every zone is asked about the same two instants, so the last one's answers are at hand.
    const instants = [1.7e12, 1.72e12, ...changes.flatMap((ms) => [ms - 3e8, ms - 1, ms])];
    return { zone, instants };
  });
  const offsets = inNewProcess(
    ({ DateTime }) =>
      JSON.parse(process.env.QUESTIONS).map(({ zone, instants }) => {
        process.env.TZ = zone;
        return instants.map((ms) => Math.round(DateTime.fromMillis(ms).offset * 60));
      }),
    { env: { QUESTIONS: JSON.stringify(questions) } },
  );
  expect(offsets).toEqual(questions.map(({ zone, instants }) => instants.map(intlOffsetsOf(zone))));
});

test("the system zone follows a stub of getTimezoneOffset", () => {
  const offset = () => DateTime.fromMillis(1.7e12, { zone: "system" }).offset;
  const real = offset();
  const stub = jest.spyOn(Date.prototype, "getTimezoneOffset").mockReturnValue(-345);
  expect(offset()).toBe(345);
  stub.mockRestore();
  expect(offset()).toBe(real);
});
