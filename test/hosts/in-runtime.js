// Runs the checks in Node.js or Bun, with the transitions on standard input.

import { readFileSync } from "node:fs";
import * as zonewise from "../../dist/index.mjs";
import { runChecks } from "./checks.js";

console.log(JSON.stringify(runChecks(zonewise, JSON.parse(readFileSync(0, "utf8")))));
