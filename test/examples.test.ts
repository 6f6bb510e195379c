// Runs every example in the README, the manual and the doc comments. A statement that ends in
// `// => value` must give that value, in UTC and en-US at noon on 6 May 2024.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import Joi from "joi";
import * as zonewise from "zonewise";
import * as functions from "zonewise/functions";
import * as schedule from "zonewise/schedule";
import * as zones from "zonewise/zones";
import * as joiEntry from "../src/integrations/joi";
import * as sequelizeEntry from "../src/integrations/sequelize";
import { readManual, ROOT, runExample } from "./support/examples";

const inFolder = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

const examples = [
  "README.md",
  ...inFolder("docs", /^[\w-]+\.md$/),
  ...inFolder("src", /\.ts$/),
].flatMap((file) => {
  const text = file.endsWith(".ts") ? readManual(file).replace(/^ *\* ?/gm, "") : readManual(file);
  return [...text.matchAll(/```[jt]s\n(.*?)```/gs)].map(([, code], index) => [
    `${file} #${index + 1}`,
    code,
  ]);
});

const ENTRIES = {
  zonewise,
  "zonewise/zones": zones,
  "zonewise/schedule": schedule,
  "zonewise/functions": functions,
  "zonewise/joi": joiEntry,
  "zonewise/sequelize": sequelizeEntry,
};
const NAMES = {
  ...functions,
  ...zonewise,
  ...zones,
  ...schedule,
  ...joiEntry,
  ...sequelizeEntry,
  Joi,
  require: (name) => ENTRIES[name] ?? jest.requireActual(name),
};

test("there are examples", () => expect(examples.length).toBeGreaterThan(60));

test.each(examples)("%s", (_, code) => {
  expect.assertions(code.split("// => ").length - 1);
  runExample(code, NAMES, (compute, expected) => expect(compute()).toEqual(expected));
});
