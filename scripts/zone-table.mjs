// Writes the table of zone names from CLDR. With --check, fails if it is out of date instead.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const { mapTimezones } = require("cldr-core/supplemental/windowsZones.json").supplemental
  .windowsZones;
const keywords = require("cldr-bcp47/bcp47/timezone.json").keyword.u.tz;

/** Each zone's names, today's first. CLDR's own first name never changes, so it may be an old one. */
const zones = Object.entries(keywords)
  .filter(([key, { _alias }]) => _alias && key !== "unk")
  .map(([key, { _alias, _iana }]) => {
    const names = _alias.split(" ");
    return [...new Set([key === "utc" ? "UTC" : (_iana ?? names[0]), ...names])];
  });

function zoneNamed(name) {
  const zone = zones.find((names) => names.includes(name));
  if (!zone) throw new Error(`cldr-core names ${name}, which cldr-bcp47 lacks`);
  return zone;
}

/** For each Windows name, its zones, the default first, and the region that each stands for. */
const groups = new Map();
for (const { mapZone } of mapTimezones) {
  const { _other: windowsName, _type: names, _territory: region } = mapZone;
  if (region === "001") groups.set(windowsName, new Map());
  const group = groups.get(windowsName);
  for (const [index, zone] of names.trim().split(" ").map(zoneNamed).entries()) {
    const standsForRegion = index === 0 && region !== "001";
    if (!group.has(zone)) group.set(zone, standsForRegion ? region : "");
    else if (standsForRegion && zone !== [...group.keys()][0]) {
      throw new Error(`${zone[0]} stands for ${region} but is listed already`);
    }
  }
}
const mapped = [...groups.values()].flatMap((group) => [...group.keys()]);
if (new Set(mapped).size < mapped.length) throw new Error("A zone has two Windows names");
groups.set("", new Map(zones.filter((zone) => !mapped.includes(zone)).map((zone) => [zone, ""])));

let folder = "";

function shorten(name) {
  const previous = folder;
  folder = name.slice(0, name.lastIndexOf("/") + 1);
  return folder === previous ? name.slice(folder.length) : folder ? name : `/${name}`;
}

function writeLine([windowsName, group]) {
  const entries = [...group].map(([names, region]) => {
    return (region && `${region}:`) + names.map(shorten).join("=");
  });
  return [windowsName.replace(" Standard Time", "*"), ...entries].join(",");
}

const notice = readFileSync(require.resolve("cldr-core/LICENSE"), "utf8").trim();
const source = `// Written by scripts/zone-table.mjs from cldr-core ${require("cldr-core/package.json").version} and cldr-bcp47 ${require("cldr-bcp47/package.json").version}. Do not edit.

/*
${notice.replace(/^/gm, " * ").replace(/ +$/gm, "")}
 */

/**
 * A line has a Windows name, with \`*\` for " Standard Time", and then its zones, the default first.
 * A zone may begin with the region that it stands for, and its other names follow \`=\`. A name
 * without a slash is in the folder of the name before it. The last line's zones have no Windows name.
 */
export const CLDR_TABLE = \`${[...groups].map(writeLine).join("\n")}\`;
`;

// The build drops comments, so the notice also has a file, which npm packs because of its name.
const files = {
  "src/features/zones/cldr-table.ts": source,
  "LICENSE.unicode": `The names in zonewise/zones come from the Unicode CLDR.\n\n${notice}\n`,
};

for (const [file, text] of Object.entries(files)) {
  const url = new URL(`../${file}`, import.meta.url);
  if (!process.argv.includes("--check")) writeFileSync(url, text);
  else if (readFileSync(url, "utf8").replaceAll("\r\n", "\n") !== text) {
    console.error(`${file} is out of date. Run: node scripts/zone-table.mjs`);
    process.exitCode = 1;
  }
}
