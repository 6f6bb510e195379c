import { join } from "node:path";
import ts from "typescript";

const SOURCE = join(__dirname, "../../../src");

/** The errors of a strict program that has the given built-in libraries. */
function errorsOf(lib, body) {
  const path = join(__dirname, "program.ts");
  const code = `
    import { toTemporal } from "${SOURCE}/features/temporal/to-temporal";
    import type { DateOnly, DateTime, Duration, TimeOnly } from "${SOURCE}/index";
    declare const time: DateTime, date: DateOnly, clock: TimeOnly, length: Duration;
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    declare function typeOf<A>(value: A): { is<B>(same: Same<A, B>): void };
    ${body}`;
  const json = { strict: true, module: "Preserve", target: "ES2022", types: [], lib };
  const { options } = ts.convertCompilerOptionsFromJson(json, __dirname);
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? code : readFile(name));
  const program = ts.createProgram([path], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(path))
    .map(({ start, messageText }) => [code.substr(start, 40), messageText]);
}

const typedAsTemporal = (options) => `
  typeOf(toTemporal(time, ${options})).is<Temporal.ZonedDateTime>(true);
  typeOf(toTemporal(date, ${options})).is<Temporal.PlainDate>(true);
  typeOf(toTemporal(clock, ${options})).is<Temporal.PlainTime>(true);
  typeOf(toTemporal(length, ${options})).is<Temporal.Duration>(true);
  // @ts-expect-error -- a date has no hour
  toTemporal(date, ${options}).hour;`;

test("results have the types of the global Temporal", () => {
  expect(errorsOf(["ESNext"], typedAsTemporal(""))).toEqual([]);
});

test("results have a polyfill's types, and are plain objects where Temporal has no types", () => {
  const body = `
    import { Temporal } from "temporal-polyfill";
    ${typedAsTemporal("{ Temporal }")}
    typeOf(toTemporal(time)).is<object>(true);`;
  expect(errorsOf(["ES2022"], body)).toEqual([]);
});
