import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toModule } from "./manual/to-module.cjs";

export const ROOT = join(__dirname, "../..");

export const readManual = (file) => readFileSync(join(ROOT, file), "utf8");

/** Gives the function that runs an example's code, with some names in scope, `require` among them. */
export function loadExample(code, names) {
  const scope = { ...names, exports: {} };
  delete scope.default;
  // eslint-disable-next-line no-new-func -- the examples are text
  new Function(...Object.keys(scope), `{${toModule(code, "commonjs")}}`)(...Object.values(scope));
  return scope.exports.default;
}

/**
 * Runs an example on another library, which stands for all that it imports. Each statement that has
 * `// => value` goes to `check(compute, value)`.
 */
export function runExample(code, library, check) {
  loadExample(code, { require: () => library, ...library })(check);
}
