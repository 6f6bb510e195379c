import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import * as zonewise from "zonewise";
import { readManual, ROOT } from "../support/examples";

const { DateTime, Duration, Interval, Settings, Zone } = zonewise;
const day = Interval.fromISO("2024-05-06/P1D");

test.each([
  [() => Interval.invalid("boom").isEmpty(), "a valid interval, but got an invalid one (boom)"],
  [() => day.start.plus(Duration.invalid("a", "b")), "duration, but got an invalid one (a: b)"],
  [() => day.start.toRelative({ base: DateTime.invalid("a") }), "base, but got an invalid one (a)"],
  [() => DateTime.compare(day.end, DateTime.utc(2024, 13)), "from 1 to 12, not 13)"],
  [() => day.union(Interval.invalid("a")), "a valid interval, but got an invalid one (a)"],
  [() => Interval.merge(day), "Expected an array of intervals"],
  [() => day.divideEqually(0), "Expected a number of parts above zero, but got 0"],
  [() => day.divideEqually(2e7), "Expected at most 10 million parts, but got 20000000"],
  [() => day.splitBy({ hours: -1 }), 'The step {"hours":-1} does not move forward'],
  // By the casual ratios this step is five days long, but it moves a time by one millisecond.
  [() => day.splitBy({ years: 1, months: -12, milliseconds: 1 }), "at most 10 million parts"],
  [() => day.start.round("week"), "Invalid unit weeks for rounding"],
])("a thrown error names its cause (%#)", (call, message) => {
  expect(call).toThrow(message);
});

test.each([
  [() => DateTime.fromObject({ quarter: 5 }), "quarter must be a whole number from 1 to 4, not 5"],
  [() => DateTime.fromFormat("2024 0", "yyyy q"), "quarter must be a whole number from 1 to 4"],
  [() => DateTime.fromObject({ quarter: 2, month: 13 }), "month must be"],
  [() => DateTime.fromObject({ year: 2027, month: 3, day: 9, weekday: 3 }), "Tuesday, not a Wed"],
  [
    () =>
      DateTime.fromObject({ year: 2027, month: 3, day: 9, localWeekday: 1 }, { locale: "en-US" }),
    "the date is a Tuesday, not a Sunday",
  ],
  [() => DateTime.fromJSDate(new Date(NaN)), "expected a valid Date, but got Invalid Date"],
])("an invalid value names its cause (%#)", (make, explanation) => {
  expect(make().invalidExplanation).toContain(explanation);
});

test.each([
  ["InvalidUnitError", () => day.start.plus({ x: 1 })],
  ["InvalidArgumentError", () => DateTime.fromMillis("1")],
  ["ConflictingSpecificationError", () => DateTime.fromObject({ ordinal: 1, day: 1 })],
  ["ZoneIsAbstractError", () => new Zone().offset(0)],
  ["InvalidDateTimeError", () => DateTime.fromISO("x")],
  ["InvalidDateTimeError", () => zonewise.DateOnly.fromISO("x")],
  ["InvalidDateTimeError", () => zonewise.TimeOnly.fromISO("x")],
  ["InvalidDurationError", () => Duration.fromISO("x")],
  ["InvalidIntervalError", () => Interval.fromISO("x")],
  ["InvalidIntervalError", () => zonewise.DateRange.fromISO("x")],
])("%s is exported, and is what is thrown (%#)", (name, call) => {
  Settings.throwOnInvalid = true;
  try {
    expect(zonewise[name].prototype).toBeInstanceOf(Error);
    expect(call).toThrow(zonewise[name]);
  } finally {
    Settings.throwOnInvalid = false;
  }
});

/** The text that an expression can have, as far as its file shows. */
function textsOf(node, constants) {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isConditionalExpression(node)) {
    return [node.whenTrue, node.whenFalse].flatMap((each) => textsOf(each, constants));
  }
  if (ts.isTemplateExpression(node)) return [node.getText()];
  const values = (ts.isIdentifier(node) && constants.get(node.text)) || [];
  return values.flatMap((value) => textsOf(value, new Map()));
}

/** The first argument of every `new Invalid(…)` and `X.invalid(…)` in the source. */
function reasonsInSource() {
  const constants = new Map();
  const reasons = [];
  const visit = (node) => {
    if (
      ts.isVariableDeclaration(node) &&
      node.initializer &&
      /^reason$|^[A-Z_]+$/.test(node.name.text)
    ) {
      constants.set(node.name.text, [...(constants.get(node.name.text) ?? []), node.initializer]);
    }
    const isCall = ts.isNewExpression(node) || ts.isCallExpression(node);
    if (isCall && /^Invalid$|\.invalid$/.test(node.expression.getText())) {
      reasons.push(node.arguments[0]);
    }
    ts.forEachChild(node, visit);
  };
  for (const file of readdirSync(join(ROOT, "src"), { recursive: true })) {
    if (!file.endsWith(".ts")) continue;
    const code = readFileSync(join(ROOT, "src", file), "utf8");
    if (/invalid/i.test(code)) visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true));
  }
  return [...new Set(reasons.flatMap((reason) => textsOf(reason, constants)))].sort();
}

test("the manual lists every invalidReason, and no other", () => {
  const rows = readManual("docs/errors-and-limits.md").matchAll(/^\| `"(.+?)"`/gm);
  expect([...rows].map(([, reason]) => reason).sort()).toEqual(reasonsInSource());
});
