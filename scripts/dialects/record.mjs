// Asks the real systems, and writes their answers to test/features/dialects/answers.
// Needs php, mcs and mono, GNU date, python3 and java. Name some systems to record only those.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { tz } from "@date-fns/tz";
import { format as writeDateFns, parse as readDateFns } from "date-fns";
import moment from "moment-timezone";
import { EARLY_TIME, QUESTIONS, READING_ZONE, TIMES } from "./questions.mjs";

const REFUSED = "REFUSED";
const ALL_TIMES = [...TIMES, EARLY_TIME];
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const versionOf = (name) => createRequire(import.meta.url)(`${name}/package.json`).version;

function run([command, ...args], input, TZ = READING_ZONE) {
  const env = { ...process.env, TZ, LC_ALL: "C" };
  return execFileSync(command, args, { input, env, encoding: "utf8" });
}

const release = (...command) => /\d+(\.\d+)+/.exec(run(command))[0];

/** Asks a driver, which answers each line of fields with one line. */
const byDriver = (command) => (questions) =>
  run(command, questions.map((fields) => fields.join("\t") + "\n").join("")).split("\n");

function askDotnet(questions) {
  const folder = mkdtempSync(join(tmpdir(), "dialects-"));
  try {
    const program = join(folder, "driver.exe");
    run(["mcs", `-out:${program}`, here("Driver.cs")]);
    return byDriver(["mono", program])(questions);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const inProcess = (verbs) => (questions) =>
  questions.map(([verb, ...rest]) => {
    try {
      return String(verbs[verb](...rest)).replace(/^NaN$/, REFUSED);
    } catch {
      return REFUSED;
    }
  });

const dateFnsOptions = (zone) => ({
  in: tz(zone),
  useAdditionalWeekYearTokens: true,
  useAdditionalDayOfYearTokens: true,
});

const SYSTEMS = {
  php: [() => release("php", "-v"), byDriver(["php", here("driver.php")])],
  dotnet: [() => "Mono " + release("mono", "--version"), askDotnet],
  python: [() => release("python3", "-V"), byDriver(["python3", here("driver.py")])],
  java: [() => release("java", "--version"), byDriver(["java", here("Driver.java")])],
  "gnu-date": [
    () => release("date", "--version"),
    inProcess({
      write: (format, ms, zone) =>
        run(["date", "-d", `@${ms / 1000}`, `+${format}`], "", zone).slice(0, -1),
    }),
  ],
  "date-fns": [
    () => versionOf("date-fns"),
    inProcess({
      write: (format, ms, zone) => writeDateFns(ms, format, dateFnsOptions(zone)),
      read: (format, text, zone) =>
        +readDateFns(text, format, Date.UTC(2024, 0), dateFnsOptions(zone)),
    }),
  ],
  moment: [
    () => versionOf("moment"),
    inProcess({
      write: (format, ms, zone) => moment.tz(ms, zone).format(format),
      read: (format, text, zone) => +moment.tz(text, format, true, zone),
    }),
  ],
};

function write(ask, formats) {
  const answers = ask(
    formats.flatMap((format) =>
      ALL_TIMES.map(([iso, zone]) => {
        const ms = Date.parse(iso);
        return ["write", format, ms, zone, moment.tz(ms, zone).utcOffset()];
      }),
    ),
  );
  return formats.map((format) => [format, answers.splice(0, ALL_TIMES.length)]);
}

function record(name) {
  const [version, ask] = SYSTEMS[name];
  const { tokens, formats = [], texts = [] } = QUESTIONS[name];
  const written = write(ask, [...new Set([...tokens, ...formats])]);
  const isAlways = (answer, [, answers]) => answers.every((each) => each === answer);
  const refused = written.filter((row) => isAlways(REFUSED, row));
  const literal = written.filter((row) => isAlways(row[0], row));
  const meant = written.filter((row) => !refused.includes(row) && !literal.includes(row));

  const ownTexts = meant.filter(([format]) => formats.includes(format));
  const toRead = [
    ...ownTexts.flatMap(([format, answers]) =>
      answers.slice(0, TIMES.length).map((text) => [format, text]),
    ),
    ...texts,
  ];
  const instants = ask(toRead.map((row) => ["read", ...row, READING_ZONE, 0])).map((answer) =>
    answer === REFUSED ? null : Number(answer),
  );

  const rows = (list) => `[\n${list.map((row) => JSON.stringify(row)).join(",\n")}\n]`;
  const fields = {
    version: JSON.stringify(version()),
    times: JSON.stringify(ALL_TIMES),
    readingZone: JSON.stringify(READING_ZONE),
    refused: JSON.stringify(refused.map(([format]) => format).join(" ")),
    literal: JSON.stringify(literal.map(([format]) => format).join(" ")),
    // A format, its text at each of the times, and for some what each of those is read as.
    written: rows(
      meant.map(([format, answers]) => [
        format,
        answers.join("¦"),
        ...(formats.includes(format) ? [instants.splice(0, TIMES.length)] : []),
      ]),
    ),
    read: rows(texts.map((row, index) => [...row, instants[index]])),
  };
  const json = Object.entries(fields).map(([key, value]) => `"${key}": ${value}`);
  writeFileSync(
    here(`../../test/features/dialects/answers/${name}.json`),
    `{\n${json.join(",\n")}\n}\n`,
  );
}

const named = process.argv.slice(2);
for (const name of named.length ? named : Object.keys(SYSTEMS)) record(name);
