/* global document, zonewise */

import assert from "node:assert/strict";
import { test } from "node:test";
import { BROWSER_SCRIPT, withPage } from "./browsers.js";

test("Chromium's inputs keep our HTML values unchanged", () =>
  withPage("Chromium", async (page) => {
    await page.addScriptTag(BROWSER_SCRIPT);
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
