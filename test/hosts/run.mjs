/* global document, zonewise */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import moment from "moment-timezone";
import { withPage } from "./browsers.js";
import { runChecks } from "./checks.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const BROWSER_BUILD = { path: path("../../dist/zonewise.min.js") };

const isInRange = (ms) => ms >= Date.UTC(1850, 0) && ms < Date.UTC(2046, 0);
const transitions = JSON.stringify(
  Object.fromEntries(
    moment.tz.names().map((name) => [name, moment.tz.zone(name).untils.filter(isInRange)]),
  ),
);

function report(context, { count, failures, failureCount, hasTemporal }) {
  context.diagnostic(`${count} checks${hasTemporal ? ", with native Temporal" : ""}`);
  assert.ok(failureCount === 0, `${failureCount} failed:\n${failures.join("\n")}`);
  assert.ok(count > 50_000);
}

for (const [name, binary, TZ, locale] of [
  [`Node.js ${process.versions.node}`, process.execPath, "UTC", "en_US"],
  [`Node.js ${process.versions.node}`, process.execPath, "Australia/Lord_Howe", "ar_EG"],
  [`Node.js ${process.versions.node}`, process.execPath, "Africa/Monrovia", "th_TH"],
  ["Node.js 26", path("node_modules/node/bin/node"), "America/St_Johns", "de_DE"],
  ["Bun", path("node_modules/.bin/bun"), "Europe/Amsterdam", "en_US"],
]) {
  test(`${name} in ${TZ} and ${locale}`, (context) => {
    const env = { ...process.env, TZ, LC_ALL: `${locale}.UTF-8`, DO_NOT_TRACK: "1" };
    const result = JSON.parse(
      execFileSync(binary, [path("in-runtime.js")], { env, input: transitions }),
    );
    report(context, result);
    if (name === "Node.js 26") assert.ok(result.hasTemporal);
  });
}

for (const name of ["Chromium", "Firefox"]) {
  test(name, (context) =>
    withPage(name, async (page, version) => {
      context.diagnostic(version);
      await page.addScriptTag(BROWSER_BUILD);
      report(context, await page.evaluate(`(${runChecks})(zonewise, ${transitions})`));
    }),
  );
}

test("Chromium's inputs keep our HTML values unchanged", () =>
  withPage("Chromium", async (page) => {
    await page.addScriptTag(BROWSER_BUILD);
    const pairs = await page.evaluate(() => {
      const forms = {
        date: "date",
        month: "month",
        week: "week",
        time: "time",
        "datetime-local": "local",
      };
      const times = [
        "2021-01-01T00:00",
        "0033-12-31T23:59:59",
        "2024-05-06T07:08:09.042",
        "2024-05-06T07:08:00.500",
        "+012345-06-07T08:09",
      ];
      return Object.entries(forms).flatMap(([type, precision]) =>
        times.map((text) => {
          const value = zonewise.toHTMLDateTime(zonewise.DateTime.fromISO(text), precision);
          return [Object.assign(document.createElement("input"), { type, value }).value, value];
        }),
      );
    });
    for (const [kept, given] of pairs) assert.equal(kept, given);
  }));

test("the meeting planner works under its Content Security Policy", () =>
  withPage("Chromium", async (page) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(new URL("../../examples/meeting-planner.html", import.meta.url).href);
    const textOf = (selector) => page.$eval(selector, (element) => element.innerText);
    const type = (text) => page.locator("#when").fill(text);

    await page.select("#zone", "America/New_York");
    await type("May 6th 2024 at 7pm");
    assert.match(await textOf("tbody"), /Asia\/Tokyo.*May 7, 2024.*8:00/);
    assert.equal(await textOf("#notice"), "");
    await type("10 March 2024 2:30");
    assert.match(await textOf("#notice"), /skipped/);
    await type("31 April 2024");
    assert.match(await textOf("#notice"), /not 31/);

    await page.select("#locale", "de");
    await page.select("#add", "Australia/Sydney");
    await type("3.11.2024 1:30");
    assert.match(await textOf("#notice"), /twice/);
    assert.match(await textOf("tbody"), /Australia\/Sydney.*3\. November 2024 um 16:30/);
    await page.click("#later");
    assert.match(await textOf("tbody"), /Australia\/Sydney.*17:30/);

    mkdirSync(path("../../build"), { recursive: true });
    await page.screenshot({ path: path("../../build/meeting-planner.png") });
    assert.deepEqual(errors, []);
  }));
