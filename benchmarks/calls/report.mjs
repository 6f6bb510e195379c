import {
  bestOfTurns,
  countDiffering,
  geometricMean,
  printHeader,
  printRow,
  run,
  times,
  whole,
} from "../report.mjs";

/** Below this, a time is mostly that of the loop around the call. */
const LEVEL_NS = 35;

/** Calls whose answers differ from Luxon's on purpose; `docs/from-luxon.md` says how. */
const CORRECTED = /^Duration#(rescale|shiftToAll)$/;

async function race(pattern) {
  const [ours, luxon] = await bestOfTurns(["Zonewise", "Luxon"], (name) =>
    run("calls/race.mjs", [name, pattern], { TZ: "America/Chicago" }),
  );
  return ours.map(({ name, zone, ns, answers = [] }) => {
    const peer = luxon.find((row) => row.name === name && row.zone === zone);
    const differing = countDiffering(peer?.answers ?? [], answers);
    if (differing > answers.length / 50 && !CORRECTED.test(name)) {
      throw new Error(`Luxon disagrees on ${differing} inputs of ${name}`);
    }
    return { name, zone, ns, luxon: peer?.ns, ratio: peer?.ns / ns };
  });
}

function shortfallOf({ name, ns, luxon, ratio }) {
  if (ratio < 1 && ns > LEVEL_NS) return "slower";
  return luxon > 1000 && ratio < 5 && name !== "Interval#toLocaleString" ? "under 5×" : "";
}

/** Races Luxon on every call, or on those whose names match. */
export async function reportCalls(pattern = "") {
  const rows = await race(pattern);
  printHeader("Call", "Zone", "Zonewise, ns", "Luxon, ns", "Ratio", "Short of target");
  for (const row of rows) {
    const { name, zone, ns, luxon, ratio } = row;
    printRow(
      name,
      zone,
      whole(ns),
      luxon ? whole(luxon) : "",
      luxon ? times(ratio) : "",
      shortfallOf(row),
    );
  }

  printHeader("Calls", "Count", "Geometric mean against Luxon");
  // A reset is timed on empty caches, which says little, so it counts toward no mean.
  const raced = rows.filter((row) => row.luxon && !/resetCache/.test(row.name));
  const costly = raced.filter((row) => row.luxon > 100);
  for (const [title, group] of [
    ["all that Luxon has", raced],
    ["those that take Luxon over 100 ns", costly],
    ["of these, in the system zone", costly.filter((row) => row.zone === "system")],
    ["of these, in named zones", costly.filter((row) => row.zone === "named")],
    ["of these, without a zone", costly.filter((row) => !row.zone)],
  ]) {
    printRow(title, group.length, times(geometricMean(group.map((row) => row.ratio))));
  }
}
