import { resolve } from "node:path";
import { buildSync } from "esbuild";

const MARKERS = {
  BusinessCalendar: /business-calendar/,
  BusinessHours: /business-hours|open-times/,
  Recurrence: /\/recurrence\/|\/zones\//,
  DateRange: /date-range/,
  TimeOnly: /time-only\.mjs/,
};

test.each([
  ["nextWeekday, previousWeekday, nthWeekdayOfMonth", []],
  ["BusinessCalendar", ["BusinessCalendar"]],
  ["BusinessHours", ["BusinessHours"]],
  ["Recurrence", ["Recurrence"]],
])("a bundle of %s holds no other class", (names, classes) => {
  const contents = `export { ${names} } from "zonewise/schedule"`;
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: resolve(__dirname, "../../..") },
    ...{ bundle: true, minify: true, format: "esm", write: false, metafile: true, tsconfigRaw: {} },
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
  const isBundled = (name) => files.some((file) => MARKERS[name].test(file));
  expect(files.some((file) => file.includes("/features/schedule/"))).toBe(true);
  expect(Object.keys(MARKERS).filter(isBundled)).toEqual(classes);
});
