// Races each addition against the packages that people use for it.

import { readdirSync } from "node:fs";
import {
  bestOfTurns,
  countDiffering,
  path,
  printHeader,
  printRow,
  run,
  times,
  whole,
} from "./report.mjs";

/** The rows of each contestant, for those races of a file that run on one engine. */
async function race(file, races, needsTemporal) {
  const names = [...new Set(races.flatMap(({ contestants }) => Object.keys(contestants)))];
  const best = await bestOfTurns(names, (name) =>
    run("feature-race.mjs", [file, name], { needsTemporal }),
  );
  return Object.fromEntries(names.map((name, index) => [name, best[index]]));
}

function printRace({ title, contestants, target }, results) {
  const rowOf = (name) => results[name].find((row) => row.title === title);
  const ours = rowOf("Zonewise");
  const peers = Object.keys(contestants).filter((name) => name !== "Zonewise");
  if (!peers.length) printRow(title, whole(ours.ns), "", "", "");
  for (const peer of peers) {
    const { ns, answers } = rowOf(peer);
    const differing = countDiffering(answers, ours.answers);
    if (differing) throw new Error(`${peer} disagrees on ${differing} inputs of ${title}`);
    const wanted = target?.peer === peer ? `${target.ratio}×` : "";
    printRow(title, whole(ours.ns), `${peer} ${whole(ns)}`, times(ns / ours.ns), wanted);
  }
}

export async function reportFeatures(pattern = "") {
  printHeader("Job", "Zonewise, ns", "Peer, ns", "Ratio", "Target");
  for (const file of readdirSync(path("features")).filter((name) => name.includes(pattern))) {
    const { default: all } = await import(`./features/${file}`);
    for (const needsTemporal of [false, true]) {
      const races = all.filter((each) => Boolean(each.needsTemporal) === needsTemporal);
      const results = await race(file, races, needsTemporal);
      for (const each of races) printRace(each, results);
    }
  }
}
