import { InvalidArgumentError } from "../../../src/engine/core/errors";
import {
  checkKeys,
  lenientOptions,
  refuseBareOption,
  strictOptions,
  withoutMapIndex,
} from "../../../src/engine/core/options";
import { SYSTEM_ZONE } from "../../../src/engine/zone/system-zone";

const OTHER_NAMES = [
  ["timeZone", "zone"],
  ["roundingMode", "mode"],
  ["roundingIncrement", "increment"],
  ["relativeTo", "referenceDate"],
];

describe.each(OTHER_NAMES)("%s", (other, ours) => {
  test(`is read as ${ours}, and the caller's object is left alone`, () => {
    const given = Object.freeze({ [other]: 5, locale: "fr" });
    expect(strictOptions(given, [ours, "locale"])).toMatchObject({ [ours]: 5, locale: "fr" });
    expect(lenientOptions(given)).toMatchObject({ [ours]: 5, locale: "fr" });
  });

  test(`is unknown to a strict call that has no ${ours}`, () => {
    expect(() => strictOptions({ [other]: 5 }, ["locale"])).toThrow(`Unknown option "${other}"`);
  });

  test(`must agree with ${ours} in a strict call, and gives way to it in a lenient one`, () => {
    expect(strictOptions({ [other]: 5, [ours]: 5 }, [ours])[ours]).toBe(5);
    expect(() => strictOptions({ [other]: 5, [ours]: 6 }, [ours])).toThrow("they differ");
    expect(lenientOptions({ [other]: 5, [ours]: 6 })[ours]).toBe(6);
  });
});

test("options under our names are not copied, and missing ones are empty", () => {
  const given = { zone: "utc", other: undefined };
  expect(strictOptions(given, ["zone"])).toBe(given);
  expect(lenientOptions(given)).toBe(given);
  expect([strictOptions(null, ["zone"]), lenientOptions(undefined)]).toEqual([{}, {}]);
});

test.each(["zoen", "constructor", "__proto__"])("only a strict call throws for %s", (name) => {
  const given = { [name]: 1 };
  expect(() => strictOptions(given, ["zone", "origin"])).toThrow(
    new InvalidArgumentError(`Unknown option "${name}"; the options are zone, origin`),
  );
  expect(() => checkKeys(given, ["zone"])).toThrow(`one of the keys zone, but got "${name}"`);
  expect(lenientOptions(given)).toBe(given);
});

test.each([["utc"], [SYSTEM_ZONE], [5], [true], [[]]])("strict options cannot be %p", (bare) => {
  expect(() => strictOptions(bare, ["zone"])).toThrow("Expected options such as { zone }");
});

test("a bare value is refused, but not the index from map", () => {
  expect(() => refuseBareOption("utc", "zone")).toThrow("options such as { zone }");
  expect(() => refuseBareOption(SYSTEM_ZONE, "zone")).toThrow("options such as { zone }");
  expect(() => refuseBareOption(15, "increment")).toThrow("options such as { increment }");
  expect(() => refuseBareOption(0, "zone")).not.toThrow();
  expect([withoutMapIndex(0), withoutMapIndex("utc")]).toEqual([undefined, "utc"]);
});
