// Times one library on every call, and prints the times and the answers as JSON:
// `node race.mjs LIBRARY [PATTERN]`.

import { timeEach } from "../timing.mjs";
import { listCalls } from "./list.mjs";

const [name, pattern = ""] = process.argv.slice(2);
const library = await import(name === "Luxon" ? "luxon" : "../../dist/index.mjs");
const { calls, resets } = listCalls(library);

/** An answer as text that is the same for both libraries. */
function describe(answer) {
  if (Array.isArray(answer)) return answer.map(describe).join();
  if (answer?.isLuxonDuration) return JSON.stringify(answer.toObject());
  if (answer?.toISO) return `${answer.toISO()}`;
  if (answer instanceof library.Zone) return answer.name;
  if (answer?.constructor === Object) return JSON.stringify(Object.entries(answer).sort());
  return `${answer}`;
}

/** Leaves out what we added to the classes, when the library is Luxon. */
function isOffered({ name }) {
  const [, Class, kind, member] = /(\w+)([.#])(\w+)/.exec(name);
  const { prototype } = library[Class];
  return member in (kind === "." ? library[Class] : prototype) || member.startsWith("isLuxon");
}

const rows = calls.filter(isOffered);
const clock = library.Settings.now;
library.Settings.now = () => Date.UTC(2024, 4, 6);
for (const row of rows) row.answers = row.inputs.map((input) => describe(row.call(input)));
library.Settings.now = clock;

// All calls have run before any is timed, so that none enjoys code that was tuned to it alone.
// The best of three rounds counts, so that a moment of other load on the machine spoils no row.
const timed = [];
for (const group of [rows, resets]) {
  const chosen = group.filter((row) => new RegExp(pattern).test(row.name));
  for (const row of [...chosen, ...chosen, ...chosen]) {
    row.ns = Math.min(row.ns ?? Infinity, await timeEach(row.call, row.inputs, 10));
  }
  timed.push(...chosen);
}
console.log(
  JSON.stringify(timed.map(({ name, zone, ns, answers }) => ({ name, zone, ns, answers }))),
);
