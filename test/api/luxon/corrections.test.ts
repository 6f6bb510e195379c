import * as luxon from "luxon";
import { readManual, runExample } from "../../support/examples";
import { CORRECTIONS } from "./corrections";

const differences = readManual("docs/from-luxon.md").split("## Differences")[1].split("\n## ")[0];

test.each(Object.entries(CORRECTIONS))("the exception %s is listed", (_, heading) => {
  expect(differences).toContain(`\n### ${heading}\n`);
});

test("Luxon gives another result for every listed example", () => {
  // In winter, Luxon takes the later of two repeated times.
  luxon.Settings.now = () => Date.UTC(2026, 0);
  const same = [];
  let count = 0;
  for (const [, code] of differences.matchAll(/```ts\n(.*?)```/gs)) {
    runExample(code, luxon, (compute, expected) => {
      count++;
      try {
        expect(compute()).toEqual(expected);
        same.push(`${compute}`);
      } catch {
        // A throw is another result too.
      }
    });
  }
  expect(count).toBeGreaterThan(50);
  expect(same).toEqual([]);
});
