import { DateTime, Settings, Zone } from "zonewise";
import { inNewProcess } from "../../support/child";

test("offsets are right where Intl reads the number 0 as now, as under Vitest's fake timers", () => {
  const Real = Intl.DateTimeFormat;
  const wrapped = function (...args) {
    const real = new Real(...args);
    const call = (name) => (date) => real[name](date || Date.UTC(2024, 5, 15, 12, 34));
    const resolvedOptions = () => real.resolvedOptions();
    return { format: call("format"), formatToParts: call("formatToParts"), resolvedOptions };
  };
  const spy = jest.spyOn(Intl, "DateTimeFormat").mockImplementation(wrapped);
  Settings.resetCaches();
  const at = (ms) => DateTime.fromMillis(ms, { zone: "America/New_York" }).toISO();
  const texts = [Date.UTC(2024, 5, 15, 12), 0, 0].map(at);
  spy.mockRestore();
  Settings.resetCaches();
  expect(texts).toEqual([
    "2024-06-15T08:00:00.000-04:00",
    "1969-12-31T19:00:00.000-05:00",
    "1969-12-31T19:00:00.000-05:00",
  ]);
});

test("the environment is left alone where Deno would prompt, and may throw elsewhere", () => {
  const results = inNewProcess(
    ({ DateTime, Settings }) =>
      [{ permissions: { querySync: () => ({ state: "prompt" }) } }, undefined].map((Deno) => {
        const { env } = process;
        let reads = 0;
        globalThis.Deno = Deno;
        process.env = {
          get TZ() {
            reads++;
            throw new Error("Requires env access");
          },
        };
        Settings.resetCaches();
        const time = DateTime.fromMillis(17e11, { locale: "en-US" });
        const result = [time.zoneName, time.offsetNameShort, reads];
        process.env = env;
        return result;
      }),
    { env: { TZ: "America/Chicago" } },
  );
  expect(results).toEqual([
    ["America/Chicago", "CST", 0],
    ["America/Chicago", "CST", 1],
  ]);
});

test("the names of a host zone that has no IANA name follow TZ", () => {
  const names = inNewProcess(({ DateTime }) =>
    ["JST-9", "UTC-7"].map((TZ) => {
      process.env.TZ = TZ;
      const time = DateTime.fromMillis(17e11, { locale: "en-US" });
      return [time.offsetNameShort, time.toLocaleString(DateTime.DATETIME_FULL).split(" ").pop()];
    }),
  );
  expect(names).toEqual([
    ["GMT+9", "GMT+9"],
    ["GMT+7", "GMT+7"],
  ]);
});

test("a zone that gives no offset is named as the cause, on one line", () => {
  class Silent extends Zone {
    get name() {
      return "two\nlines";
    }
    get isValid() {
      return true;
    }
    offset() {
      return NaN;
    }
  }
  const zone = new Silent();
  for (const time of [DateTime.fromMillis(0, { zone }), DateTime.fromISO("2024-05-06", { zone })]) {
    expect(time.invalidExplanation).toMatch('the zone "two\\nlines" gives no offset');
  }
  expect(DateTime.fromMillis(NaN).invalidExplanation).toBe("the number of milliseconds is NaN");
});
