import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { InvalidUnitError, quote, refuseInvalid } from "../../../src/engine/core/errors";

test.each([
  ["a\r\nb\tc", '"a\\r\\nb\\tc"'],
  ["\u001b[2J\u0085\u2028\u202e", '"\\u001b[2J\\u0085\\u2028\\u202e"'],
  ["x".repeat(61), `"${"x".repeat(60)}…"`],
  ["x".repeat(59) + "😀", `"${"x".repeat(59)}…"`],
  ["", '""'],
  [NaN, "NaN"],
  [5n, "5n"],
  [null, "null"],
  [{}, "an object"],
  [Object.create(null), "an object"],
  [[], "an empty list"],
  [["a\nb"], "a list"],
  [() => 1, "a function"],
  [{ toString: () => "a\nb" }, "a\\nb"],
])("quote shows value %# as expected", (value, shown) => {
  expect(quote(value)).toBe(shown);
});

test("no character adds a line or a control character to a message", () => {
  const all = Array.from({ length: 0x2100 }, (_, code) => String.fromCharCode(code));
  expect(all.filter((each) => /[\p{Cc}\p{Zl}\p{Zp}]/u.test(quote(each)))).toEqual([]);
  expect(new InvalidUnitError("a\nb").message).toBe("Invalid unit a\\nb");
  expect(() => refuseInvalid("interval", { reason: "boom", explanation: "a\nb" })).toThrow(
    "Expected a valid interval, but got an invalid one (boom: a\\nb)",
  );
});

test("a message does not keep the text that it quotes alive", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const heapUsed = (): number => (collect(), process.memoryUsage().heapUsed);
  const before = heapUsed();
  const kept = Array.from({ length: 100 }, (_, index) => {
    const megabyte = `${index}`.padEnd(1e6, "x");
    return [quote(megabyte), quote(megabyte.slice(0, 30)), new InvalidUnitError(megabyte).message];
  });
  expect(heapUsed() - before).toBeLessThan(20e6);
  expect(kept).toHaveLength(100);
});
