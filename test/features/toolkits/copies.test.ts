import { isDeepStrictEqual } from "node:util";
import { cloneDeep, isEqual } from "lodash";
import { createToolkit, DateTime, Settings } from "zonewise";

test.each([
  ["DateTime", "2024-05-06T07:08"],
  ["Duration", "P1D"],
  ["Interval", "2024/2025"],
  ["DateOnly", "2024-05-06"],
  ["TimeOnly", "07:08"],
  ["DateRange", "2024-05-06/2024-05-09"],
])("after Lodash has seen a toolkit's %s, later ones still equal it", (name, text) => {
  const kit = createToolkit({ zone: "Asia/Tokyo" });
  const earlier = kit[name].fromISO(text);
  cloneDeep(earlier);
  expect(isEqual(earlier, kit[name].fromISO(text))).toBe(true);
  expect(isDeepStrictEqual(earlier, kit[name].fromISO(text))).toBe(true);
  expect(kit[name].fromISO(text)).toStrictEqual(earlier);
});

test("a method that is added to a toolkit's prototype reaches its later values only", () => {
  const kit = createToolkit();
  kit.DateTime.prototype.answer = () => 42;
  expect(kit().answer()).toBe(42);
  expect(createToolkit()().answer).toBeUndefined();
});

test("a deep copy keeps an explicit en-US", () => {
  const copy = cloneDeep(DateTime.utc(2024, 5, 6, { locale: "en-US" }));
  Settings.defaultLocale = "de";
  expect(copy.toLocaleString({ month: "long" })).toBe("May");
});

test("a toolkit takes timeZone for zone, and refuses an unknown option", () => {
  expect(createToolkit({ timeZone: "Asia/Tokyo" })().zoneName).toBe("Asia/Tokyo");
  expect(createToolkit({ zone: "UTC" }).with({ timeZone: "UTC+1" })().offset).toBe(60);
  expect(() => createToolkit({ zome: "UTC" })).toThrow(/"zome"/);
  expect(() => createToolkit({ zome: null })).not.toThrow();
});
