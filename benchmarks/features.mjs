// Races each addition against the packages that people use for it.

import { readdirSync } from "node:fs";
import { countDiffering, path, printHeader, printRow, run, times, whole } from "./report.mjs";

export async function reportFeatures(pattern = "") {
  printHeader("Job", "Zonewise, ns", "Peer, ns", "Ratio", "Target");
  for (const file of readdirSync(path("features")).filter((name) => name.includes(pattern))) {
    const { default: races } = await import(`./features/${file}`);
    const results = {};
    const resultOf = (contestant, { title, needsTemporal }) => {
      const key = `${contestant} ${needsTemporal}`;
      results[key] ??= run("feature-race.mjs", [file, contestant], { needsTemporal });
      return results[key].find((row) => row.title === title);
    };
    for (const race of races) {
      const ours = resultOf("Zonewise", race);
      const peers = Object.keys(race.contestants).filter((name) => name !== "Zonewise");
      if (!peers.length) printRow(race.title, whole(ours.ns), "", "", "");
      for (const peer of peers) {
        const { ns, answers } = resultOf(peer, race);
        const differing = countDiffering(answers, ours.answers);
        if (differing) throw new Error(`${peer} disagrees on ${differing} inputs of ${race.title}`);
        const target = race.target?.peer === peer ? `${race.target.ratio}×` : "";
        printRow(race.title, whole(ours.ns), `${peer} ${whole(ns)}`, times(ns / ours.ns), target);
      }
    }
  }
}
