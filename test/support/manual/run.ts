// Runs one example and compares its results. It imports nothing, so it works on every host.

/** The manual's results are those in UTC and en-US, at noon on 6 May 2024. */
export const MANUAL_SETTINGS = {
  now: () => Date.UTC(2024, 4, 6, 12),
  defaultZone: "utc",
  defaultLocale: "en-US",
  defaultNumberingSystem: null,
  defaultOutputCalendar: null,
  defaultWeekSettings: null,
  twoDigitCutoffYear: 60,
  throwOnInvalid: false,
};

/** Text that is the same for two values only if they are deeply equal. */
export function show(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : `${value}`;
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind === "Date") return `Date(${value.getTime()})`;
  if (/Array$|^(Map|Set)$/.test(kind)) return `${kind}[${Array.from(value, show).join(", ")}]`;
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  const entries = keys.sort().map((key) => `${key}: ${show(value[key])}`);
  return `{ ${entries.join(", ")} }`;
}

/** Says how the outcome of `compute` differs from the documented one, if it does. */
function differenceOf(compute, expected, throws) {
  const wanted = throws ? `throw ${show(expected)}` : `give ${show(expected)}`;
  try {
    const actual = show(compute());
    return !throws && actual === show(expected) ? null : `should ${wanted}, but gave ${actual}`;
  } catch (error) {
    return throws && `${error}`.includes(expected) ? null : `should ${wanted}, but threw ${error}`;
  }
}

/**
 * Gives the example's failures. `run` is the default export of its module, and `resultCount` is the
 * number of results that it shows.
 */
export async function failuresOf(run, resultCount, Settings) {
  const failures = [];
  const reached = new Set();
  Object.assign(Settings, MANUAL_SETTINGS);
  try {
    await run((compute, expected, { text, line, throws }) => {
      reached.add(line);
      const difference = differenceOf(compute, expected, throws);
      if (difference) failures.push(`${text} ${difference}`);
    });
    if (reached.size !== resultCount) {
      failures.push(
        `only ${reached.size} of the ${resultCount} results follow an expression that ran`,
      );
    }
  } catch (error) {
    failures.push(`the example threw ${error}`);
  }
  return failures;
}
