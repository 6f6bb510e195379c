/**
 * Runs on the host. Each file in `checks` default-exports a function, which is given:
 *
 * - `zonewise`, `zones`, `tzdb` and so on: the package's entries that need no other package;
 * - `check(name, compute, expected)`, which compares `compute()` with `expected` by `===`;
 * - `transitions`: for each zone's name, the instants from 1850 to 2045 when its offset changes;
 * - `zoneNames`: the zones to go through, which are few on a slow host;
 * - `fewZones`: the same, but `undefined` on a host that is fast enough for every name and alias.
 *
 * The files are bundled, so they may import helpers and data, but nothing from Node.js.
 */
export function runChecks(checks, given) {
  const results = {};
  for (const [file, run] of Object.entries(checks)) {
    const result = (results[file] = { count: 0, failureCount: 0, failures: [] });
    const check = (name, compute, expected) => {
      result.count++;
      let actual;
      try {
        actual = compute();
      } catch (error) {
        actual = `threw ${error}`;
      }
      if (actual !== expected && result.failureCount++ < 20) {
        result.failures.push(`${name}: ${actual}, not ${expected}`);
      }
    };
    const start = Date.now();
    try {
      run({ ...given, check });
    } catch (error) {
      result.failureCount++;
      result.failures.push(error.stack);
    }
    result.seconds = Math.round((Date.now() - start) / 1000);
  }
  return results;
}
