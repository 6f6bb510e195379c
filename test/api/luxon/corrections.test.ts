import * as luxon from "luxon";
import { readManual, runExample } from "../../support/examples";
import { CORRECTIONS } from "./corrections";

const differences = readManual("docs/from-luxon.md").split("## Differences")[1].split("\n## ")[0];
const examples = differences.split("\n### ").flatMap((section) => {
  const blocks = [...section.matchAll(/```ts\n(.*?)```/gs)];
  return blocks.map(([, code]) => [section.split("\n")[0], code]);
});

const show = (value) => (typeof value === "string" ? JSON.stringify(value) : String(value));

/** A result as the page writes it after `// Luxon:`. */
function resultOf(compute) {
  try {
    return show(compute());
  } catch (error) {
    return `throws ${error.constructor.name}`;
  }
}

test.each(Object.entries(CORRECTIONS))("the exception %s is listed", (_, heading) => {
  expect(differences).toContain(`\n### ${heading}\n`);
});

test.each(examples)(
  "under %s, Luxon gives what the page says, which is not our result",
  (_, code) => {
    luxon.Settings.now = () => Date.UTC(2026, 0);
    const results = [];
    runExample(code, luxon, (compute, ours) => {
      const theirs = resultOf(compute);
      expect(theirs).not.toBe(show(ours));
      results.push(theirs);
    });
    expect(results).not.toEqual([]);
    expect(results).toEqual([...code.matchAll(/\/\/ Luxon: (.*)/g)].map(([, result]) => result));
  },
);
