// Compares the built package with zdump, for every zone. It needs zic, zdump and the tzdata files,
// which Debian has in libc-bin and tzdata. Run it with `npm run test:tzdb`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { DateTime, IANAZone } from "zonewise";
import { createZone, TZDB_VERSION, useBundledZoneRules, useZoneRules } from "zonewise/tzdb";
import { zoneAbbreviation } from "zonewise/zones";

const SYSTEM = process.env.TZDIR ?? "/usr/share/zoneinfo";
const SOURCE = join(SYSTEM, "tzdata.zi");
const ZIC = existsSync("/usr/sbin/zic") ? "/usr/sbin/zic" : "zic";

const source = readFileSync(SOURCE, "utf8");
const release = /^# version (\S+)/.exec(source)[1];
const names = [...source.matchAll(/^(?:Z|L \S+) (\S+)/gm)]
  .map(([, name]) => name)
  .filter((name) => name !== "Factory");
const bytesOf = (folder, name) => readFileSync(join(folder, name));

const scratch = mkdtempSync(join(tmpdir(), "zonewise-tzdb-"));
after(() => rmSync(scratch, { recursive: true }));

function secondsOf(clock) {
  const [hours, minutes = 0, seconds = 0] = clock.match(/\d\d/g).map(Number);
  return (clock[0] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** The periods of a file or of POSIX text from the start of one year to that of another. */
function zdump(zone, fromYear, toYear) {
  const text = execFileSync("zdump", ["-i", "-c", `${fromYear},${toYear}`, zone]).toString();
  const lines = text.trim().split("\n").slice(1);
  return lines.map((line) => {
    const [date, clock, offset, letters] = line.split("\t");
    const seconds = secondsOf(offset);
    const startMs =
      date === "-" ? Date.UTC(fromYear, 0) : Date.parse(date) + (secondsOf(clock) - seconds) * 1000;
    return { startMs, seconds, letters: (letters || offset).replaceAll('"', "") };
  });
}

const dumps = new Map();

/** zdump is slow, and many names share a file. */
function periodsOf(folder, name) {
  const key = bytesOf(folder, name).toString("base64");
  if (!dumps.has(key)) dumps.set(key, zdump(join(folder, name), 1800, 2101));
  return dumps.get(key);
}

/** Checks both sides of each transition, and that `nextTransition` finds exactly those of the offset. */
function compare(zone, periods) {
  const at = (epochMs) => DateTime.fromMillis(epochMs, { zone });
  const check = (epochMs, { seconds, letters }) => {
    const time = at(epochMs);
    const actual = [zone.name, epochMs, Math.round(time.offset * 60) + 0, zoneAbbreviation(time)];
    assert.deepEqual(actual, [zone.name, epochMs, seconds, letters]);
  };
  let lastChange = at(periods[0].startMs);
  for (const [index, period] of periods.entries()) {
    check(period.startMs, period);
    if (index === 0) continue;
    check(period.startMs - 1, periods[index - 1]);
    if (period.seconds === periods[index - 1].seconds) continue;
    lastChange = lastChange.nextTransition();
    assert.deepEqual([zone.name, lastChange?.toMillis()], [zone.name, period.startMs]);
  }
}

test(`the system's files, of release ${release}, through useZoneRules`, (context) => {
  assert.ok(names.length > 590);
  context.after(useZoneRules((name) => bytesOf(SYSTEM, name)));
  for (const name of names) compare(IANAZone.create(name), periodsOf(SYSTEM, name));
});

for (const form of ["fat", "slim"]) {
  test(`${form} files, through createZone`, () => {
    const folder = join(scratch, form);
    execFileSync(ZIC, ["-b", form, "-d", folder, SOURCE]);
    for (const name of names) {
      // An older zic ends this zone's slim file a week early, and zdump then shows a false summer.
      const reference = name === "America/Ojinaga" ? SYSTEM : folder;
      compare(createZone(name, bytesOf(folder, name)), periodsOf(reference, name));
    }
  });
}

test("each zone's POSIX text, and forms that no zone uses", () => {
  const footers = names.map((name) => bytesOf(SYSTEM, name).toString("latin1").split("\n").at(-2));
  const others = ["AAA3BBB,J60,J300/-3:30", "AAA-3:25:10BBB-5,59/100,300", "AAA0BBB,M2.5.4,M9.1.6"];
  for (const text of new Set([...footers, ...others])) {
    compare(createZone(text, text), zdump(text, 1972, 2101));
  }
});

const skip = release !== TZDB_VERSION && `the system has ${release}, not ${TZDB_VERSION}`;

test("the bundled rules, from 2020 to 2100", { skip }, (context) => {
  context.after(useBundledZoneRules());
  const fromMs = Date.UTC(2020, 0);
  for (const name of names) {
    // The database links MET to CET, but Debian keeps it as a zone with its old letters.
    const periods = periodsOf(SYSTEM, name === "MET" ? "CET" : name);
    const first = periods.findLastIndex(({ startMs }) => startMs <= fromMs);
    const since2020 = [{ ...periods[first], startMs: fromMs }, ...periods.slice(first + 1)];
    compare(IANAZone.create(name), since2020);
  }
});

test("the bundled table is what its script writes", { skip }, () => {
  const script = fileURLToPath(new URL("../../scripts/tzdb-table.mjs", import.meta.url));
  execFileSync(process.execPath, [script, "--check", SYSTEM]);
});
