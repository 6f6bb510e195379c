import assert from "node:assert/strict";
import { test } from "node:test";

/**
 * Tests that the examples give their documented results. `run` gives all that the programs printed.
 *
 * An exception is `{ reason, example, failure }`. It excuses a failure whose text matches `failure`,
 * in an example whose code matches `example`. One that excuses nothing fails the test.
 */
export function testExamples(name, examples, run, exceptions = []) {
  test(`${name}: ${examples.length} examples`, async (context) => {
    const lines = (await run()).match(/(?<=^RESULTS ).*/gm) ?? [];
    const results = Object.assign({}, ...lines.map((line) => JSON.parse(line)));
    const excused = new Map(exceptions.map((exception) => [exception, new Set()]));
    const problems = [];
    for (const { id, code } of examples) {
      for (const text of results[id] ?? ["it did not run"]) {
        const exception = exceptions.find(
          ({ example = /^/, failure }) => example.test(code) && failure.test(text),
        );
        if (exception) excused.get(exception).add(id);
        else problems.push(`${id}: ${text}`);
      }
    }
    for (const [{ reason }, ids] of excused) {
      if (ids.size === 0) problems.push(`This exception no longer applies: ${reason}`);
      else context.diagnostic(`${reason}: ${[...ids].join(", ")}`);
    }
    assert.ok(examples.length > 0, "There are no examples.");
    assert.ok(problems.length === 0, problems.join("\n"));
  });
}
