// Uses the planner as a person would. It leaves pictures in `build`, of which the wide one is the
// README's. In 2027 clocks go forward on 14 March in New York, and on 28 March in London.

/* global document, location, window */

import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import ICAL from "ical.js";
import "../../examples/meeting-planner/bundle.mjs";
import { withPage } from "./browsers.js";

const PAGE = new URL("../../examples/meeting-planner.html", import.meta.url).href;
const TEAM =
  "zone=America/New_York&zone=America/Sao_Paulo&zone=Europe/London&zone=Asia/Calcutta,12:00,21:00" +
  "&at=2027-03-02T09:00&locale=en-GB";
const TODAY = Date.UTC(2026, 11, 24, 12);
const picture = (name) => fileURLToPath(new URL(`../../build/${name}.png`, import.meta.url));

function userOf(page) {
  const texts = (selector) =>
    page.$$eval(selector, (nodes) =>
      nodes.map((node) => node.textContent.replace(/\s+/g, " ").trim()),
    );
  return {
    texts,
    text: async (selector) => (await texts(selector)).join(" | "),
    /** The meeting's time in each place, without the zero that only some browsers put first. */
    times: async () =>
      (await texts(".when time")).map((text) => text.replace(/^0(?=\d)/, "")).join(" "),
    focused: () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id),
    async open(fragment) {
      await page.goto("about:blank");
      await page.goto(`${PAGE}#${fragment}`);
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async retype(selector, text) {
      await page.$eval(selector, (input) => (input.focus(), input.select()));
      await page.keyboard.type(text);
    },
    /** Puts text on the clipboard by way of another field, and pastes it. */
    async paste(selector, text) {
      const withControl = async (key) => {
        await page.keyboard.down("Control");
        await page.keyboard.press(key);
        await page.keyboard.up("Control");
      };
      await this.retype("#add", text);
      await withControl("a");
      await withControl("x");
      await page.focus(selector);
      await withControl("v");
    },
    start: () => page.$$eval("#date, #time", (all) => all.map(({ value }) => value).join(" ")),
    /** The text of the file that the download button hands to the browser. */
    async download() {
      await page.evaluate(() => {
        const { createObjectURL } = URL;
        URL.createObjectURL = (blob) => ((window.offered = blob), createObjectURL(blob));
      });
      await page.click("#download");
      return page.evaluate(() => window.offered.text());
    },
    linkHas: (text) => page.waitForFunction((part) => location.hash.includes(part), {}, text),
    /** Where each box in a place's strip begins and ends, in hours of a day of this length. */
    boxes: (row, kind, hours = 24) =>
      page.$$eval(
        `.place:nth-child(${row}) .${kind}`,
        (nodes, length) =>
          nodes.map((node) => {
            const [box, strip] = [node, node.parentNode].map((each) =>
              each.getBoundingClientRect(),
            );
            return [box.left, box.right].map((x) =>
              Math.abs(Math.round(((x - strip.left) / strip.width) * length * 4) / 4),
            );
          }),
        hours,
      ),
    async pointAt(row, hour) {
      const strip = await page.$(`.place:nth-child(${row}) .strip`);
      await strip.scrollIntoView();
      const { x, y, width, height } = await strip.boundingBox();
      return [Math.round(x + (width * hour) / 24), Math.round(y + height / 2)];
    },
  };
}

const SCENARIOS = {
  async "opens in the reader's zone, at an hour that suits everyone"(user) {
    await user.open("");
    assert.equal((await user.texts(".place .city"))[0], "Chicago");
    assert.deepEqual(await user.texts(".when.off, #unbuilt"), []);
    assert.equal((await user.texts("tr.date")).length, 10);
    await user.linkHas("zone=America/Chicago");
  },

  async "shades working hours and marks the overlap"(user) {
    await user.open(TEAM);
    assert.equal(await user.times(), "9:00 11:00 14:00 19:30");
    assert.equal(await user.text(".who abbr"), "EST | UTC-3 | GMT | IST");
    assert.match(await user.text("#overlap"), /9:00–10:30, New York time/);
    assert.equal((await user.boxes(1, "tick")).length, 24);
    assert.deepEqual(await user.boxes(3, "work"), [[4, 12]]);
    assert.deepEqual(await user.boxes(4, "work"), [[1.5, 10.5]]);
    assert.deepEqual(await user.boxes(4, "shared"), [[9, 10.5]]);
    assert.deepEqual(await user.boxes(4, "meeting"), [[9, 10]]);
  },

  async "follows night shifts and other weekends"(user) {
    await user.open(
      "zone=UTC,22:00,06:00&zone=Asia/Riyadh,08:00,16:00,sun-thu&at=2027-03-05T09:00",
    );
    assert.deepEqual(await user.boxes(1, "work"), [
      [0, 6],
      [22, 24],
    ]);
    assert.deepEqual(await user.boxes(2, "work"), []);
    assert.match(await user.text("#overlap"), /no time on this day/);
  },

  async "shows the weeks in which the clocks move the meeting"(user, page) {
    await user.open(TEAM);
    const london = await user.texts("tr.date td:nth-child(4) time");
    assert.deepEqual(london, ["14:00", "14:00", "13:00", "13:00", ...Array(6).fill("14:00")]);
    assert.deepEqual(await user.texts("td:nth-child(4) .shift"), Array(2).fill("1 hour earlier"));
    const notes = await user.texts(".note");
    assert.equal(notes.length, 2);
    assert.match(
      notes[0],
      /forward on Sun,? 14 Mar in New York.*1 hour earlier in Sao Paulo, London and Kolkata/,
    );
    assert.match(notes[1], /forward on Sun,? 28 Mar in London.*1 hour later in London\.$/);

    await page.select("#repeat", "monthly");
    assert.match(await user.text("tr.date th"), /^\D+2 Mar 2027\D+6 Apr 2027\D+4 May 2027/);
    await user.open("zone=Europe/Paris&zone=Europe/London&at=2027-03-02T10:00");
    assert.match(await user.text("#series-summary"), /No change of clocks moves it/);
    await user.open("zone=America/New_York&at=2027-03-07T02:30");
    assert.deepEqual(await user.texts(".shift"), ["1 hour later"]);
  },

  async "takes a rule of one's own, and explains a bad one"(user, page) {
    await user.open(TEAM);
    await page.select("#repeat", "custom");
    await user.retype("#rule", "FREQ=WEEKLY;BYDAY=XX");
    assert.match(await user.text("#rule-problem"), /BYDAY/);
    await user.retype("#rule", "FREQ=MONTHLY;BYDAY=-1FR;COUNT=2");
    assert.equal(await user.text("#rule-problem"), "");
    assert.match(await user.text("tr.date th"), /^\D+26 Mar 2027\D+30 Apr 2027$/);
    await user.retype("#rule", "FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30");
    assert.match(await user.text("#series-summary"), /no dates/);
  },

  async "works with the keyboard alone"(user, page) {
    await user.open(TEAM);
    const tabTo = async (name) => {
      for (let count = 0; count < 40; count++) {
        await user.press("Tab");
        if ((await user.focused()).includes(name)) return;
      }
      assert.fail(`Tab never reaches ${name}`);
    };
    await tabTo("Next day");
    await user.press("Enter", "Enter", "Enter", "Enter");
    assert.match(await user.text("#day"), /Saturday/);
    await user.press("Enter", "Enter", "Enter");
    await tabTo("Start of the meeting");
    await user.press("ArrowRight", "ArrowRight", "ArrowRight");
    assert.equal(await user.times(), "9:45 11:45 14:45 20:15");
    assert.equal(await user.text(".when.off .remark"), "Tue, outside hours");

    await tabTo("Remove Sao Paulo");
    await user.press("Enter");
    assert.match(await user.focused(), /hours in London/);
    await user.press("Enter", "Tab", "Tab", "ArrowUp");
    await user.linkHas("zone=Europe/London,10:00,17:00");
    await tabTo("Add a place");
    await page.keyboard.type("jst");
    assert.match(await user.text("#matches li"), /^Tokyo JST, UTC\+9 Japan, Japan Standard Time$/);
    await user.press("Escape");
    assert.equal(await page.$eval("#matches", (list) => list.hidden), true);
    await user.retype("#add", "indiana/v");
    await user.press("ArrowDown", "Enter");
    assert.equal(await user.text(".place .city"), "New York | London | Kolkata | Vincennes");
  },

  async "finds zones by the names that people know"(user, page) {
    await user.open("zone=UTC&locale=en-GB");
    for (const [query, city] of [
      ["Kiev", "Kyiv"],
      ["são paulo", "Sao Paulo"],
      ["US/Pacific", "Los Angeles"],
      ["Romance Standard Time", "Paris"],
      ["mumbai", "Kolkata"],
      ["san fran", "Los Angeles"],
      ["india", "Kolkata"],
      ["Germany", "Berlin"],
      ["Brazil", "Sao Paulo"],
      ["UK", "London"],
      ["USA", "New York"],
      ["Australia", "Sydney"],
      ["Portugal", "Lisbon"],
      ["Chile", "Santiago"],
      ["GMT+05:45", "Kathmandu"],
      ["nepal", "Kathmandu"],
    ]) {
      await user.retype("#add", query);
      assert.equal(await user.text("#match-0 b"), city);
    }
    await page.click("#match-0");
    await user.linkHas("zone=Asia/Kathmandu");
    await user.retype("#add", "Atlantis");
    assert.match(await user.text("#add-status"), /No match/);
  },

  async "moves the meeting by a click, a drag, a suggestion and pasted text"(user, page) {
    await user.open(TEAM);
    await page.mouse.click(...(await user.pointAt(3, 15.7)));
    assert.equal(await user.times(), "15:00 17:00 20:00 1:30");
    await page.mouse.move(...(await user.pointAt(1, 15.5)));
    await page.mouse.down();
    await page.mouse.move(...(await user.pointAt(1, 13)), { steps: 4 });
    await page.mouse.up();
    assert.equal(await user.times(), "12:30 14:30 17:30 23:00");
    await page.click("#suggest");
    assert.equal(await user.times(), "9:30 11:30 14:30 20:00");

    await user.retype("#typed", "31 April 2027\n");
    assert.match(await user.text("#typed-problem"), /31/);
    await user.retype("#typed", "6 May 2027, 4pm CEST\n");
    assert.equal(await user.times(), "10:00 11:00 15:00 19:30");
  },

  async "keeps what pasted text leaves out"(user, page) {
    await user.open(TEAM);
    for (const [text, start] of [
      ["3pm", "2027-03-02 15:00"],
      ["6 May 2027", "2027-05-06 15:00"],
      ["4pm BST", "2027-05-06 11:00"],
      ["1 Oct, 19:30 IST", "2027-10-01 10:00"],
      ["Jan 5", "2028-01-05 10:00"],
      ["3pm London time", "2028-01-05 10:00"],
      ["6 May 2027, 9:00 in São Paulo", "2027-05-06 08:00"],
      ["8pm UK time", "2027-05-06 15:00"],
      ["When: Jan 5, 2027 10:00 AM Pacific Time (US and Canada)", "2027-01-05 13:00"],
    ]) {
      await user.retype("#typed", `${text}\n`);
      assert.equal(await user.start(), start, text);
    }
    await user.retype("#typed", "6 May 2027 4pm MSK\n");
    assert.match(
      await user.text("#typed-problem"),
      /^Could not read “6 May 2027 4pm MSK”\. Give only the start/,
    );
    await page.click("#next-day");
    assert.equal(await page.$eval("#typed-problem", (notice) => notice.textContent), "");
  },

  async "reads pasted text at once, and asks which of two days it means"(user, page) {
    await user.open(TEAM);
    await user.paste("#typed", "4pm BST, 6 May 2027");
    assert.equal(await user.start(), "2027-05-06 11:00");
    assert.match(await user.text("#typed-result"), /6 May 2027, 11:00 in New York\.$/);

    await user.paste("#typed", "05/06/2027");
    assert.equal(await user.start(), "2027-05-06 11:00");
    assert.match(await user.text("#typed-result button"), /5 June 2027 \| .* 6 May 2027$/);
    await page.click("#typed-result button");
    assert.equal(await user.start(), "2027-06-05 11:00");
    await user.paste("#typed", "25/06/2027");
    assert.equal(await user.start(), "2027-06-25 11:00");
  },

  async "keeps a pasted time on the host's day, and a pasted date out of the past"(user) {
    await user.open("zone=Australia/Sydney&zone=America/New_York&at=2027-01-12T09:00");
    for (const [text, start] of [
      ["3pm ET", "2027-01-12 07:00"],
      ["3pm ET", "2027-01-12 07:00"],
      ["7 Sept 3pm ET", "2027-09-08 05:00"],
      ["12 Jan 2027 9:00", "2027-01-12 09:00"],
      ["Tue 7 Sept 3pm ET", "2027-09-08 05:00"],
    ]) {
      await user.retype("#typed", `${text}\n`);
      assert.equal(await user.start(), start, text);
    }
    await user.retype("#typed", "Fri 7 Sept 3pm ET\n");
    assert.match(await user.text("#typed-problem"), /weekday .* does not match/);
    await user.retype("#typed", "7 Sept 2020 3pm ET\n");
    assert.match(await user.text("#typed-result"), /in the past/);
  },

  async "moves a suggestion from a day off to the next working day"(user, page) {
    await user.open(TEAM.replace("03-02", "03-06"));
    await page.click("#suggest");
    assert.equal(await user.start(), "2027-03-08 09:00");
    assert.match(await user.text("#day-notice"), /Sat,? 6 Mar.*next working day, Mon,? 8 Mar/);
    await user.press("ArrowRight");
    assert.equal(await user.start(), "2027-03-08 09:15");
    assert.equal(await user.text("#day-notice"), "");

    await user.open("zone=Europe/Berlin&zone=Pacific/Auckland&at=2027-03-09T10:00");
    await page.click("#suggest");
    assert.match(await user.text("#day-notice"), /^No time suits everyone/);
  },

  async "adds no other place for one that is in the plan"(user) {
    await user.open(TEAM);
    await user.retype("#add", "India\n");
    assert.equal(await user.text("#add-status"), "Kolkata is in the plan already.");
    assert.equal((await user.texts(".place")).length, 4);
  },

  async "follows zone rules that are newer than the browser's"(user) {
    // British Columbia has stayed at UTC-7 since March 2026.
    await user.open("zone=UTC&zone=America/Vancouver&at=2027-01-12T20:00&locale=en-GB");
    assert.equal(await user.times(), "20:00 13:00");
  },

  async "downloads a calendar file with the dates that it shows"(user, page) {
    const startsIn = (text) => {
      const calendar = new ICAL.Component(ICAL.parse(text));
      const dates = new ICAL.Event(calendar.getFirstSubcomponent("vevent")).iterator();
      const times = Array.from({ length: 10 }, () => dates.next()).filter(Boolean);
      return times.map((time) => time.toUnixTime() * 1000);
    };
    const shown = () =>
      page.$$eval("tr.date td:nth-child(2) time", (all) => all.map((t) => Date.parse(t.dateTime)));

    await user.open(TEAM);
    for (const repeat of ["weekly", "monthly", "workdays", "never"]) {
      await page.select("#repeat", repeat);
      assert.deepEqual(startsIn(await user.download()), await shown(), repeat);
    }
    await page.select("#repeat", "custom");
    await user.retype("#rule", "FREQ=SOMETIMES");
    assert.equal(await page.$eval("#download", (button) => button.disabled), true);
  },

  async "closes a place's hours on Escape"(user, page) {
    await user.open(TEAM);
    await page.click(".edit");
    await page.focus(".editor [name=from]");
    await user.press("Escape");
    assert.equal(await page.$eval(".editor", (editor) => editor.hidden), true);
    assert.equal(await page.evaluate(() => document.activeElement.matches(".edit")), true);
  },

  async "tells of skipped and repeated times"(user, page) {
    await user.open("zone=America/New_York&zone=UTC&at=2027-03-14T02:30&locale=en-GB");
    assert.match(await user.text("#clock-notice"), /skipped/);
    assert.equal(await user.times(), "3:30 7:30");
    assert.equal((await user.boxes(1, "tick")).length, 23);
    assert.match(await user.text("tr.date td:nth-child(2) time"), /^0?3:30( \| 0?2:30){9}$/);

    await user.open("zone=America/New_York&zone=UTC&at=2027-11-07T01:30&locale=en-GB");
    assert.match(await user.text("#clock-notice"), /twice/);
    assert.equal(await user.times(), "1:30 5:30");
    await page.click("#later");
    assert.equal(await user.times(), "1:30 6:30");
    assert.deepEqual(await user.boxes(1, "meeting", 25), [[2.5, 3.5]]);
    assert.match((await user.texts("tr.date td:nth-child(3) time"))[0], /6:30/);
    await user.linkHas("later");
  },

  async "keeps all of its state in the address"(user, page) {
    await user.open(TEAM);
    await page.click(".place:nth-child(3) .edit");
    await page.select(".place:nth-child(3) [name=week]", "daily");
    await page.click(".place:nth-child(3) .make-host");
    assert.equal(await user.times(), "14:00 9:00 11:00 19:30");
    await page.click("#next-day");
    await page.select("#minutes", "45");
    await page.select("#repeat", "fortnightly");
    await page.select("#locale", "de");
    assert.equal(await user.text("#day"), "Mittwoch, 3. März 2027");
    await user.linkHas("locale=de");
    const [before, fragment] = [await user.text("main"), await page.evaluate(() => location.hash)];
    assert.equal(
      fragment,
      "#zone=Europe/London,09:00,17:00,daily&zone=America/New_York&zone=America/Sao_Paulo" +
        "&zone=Asia/Kolkata,12:00,21:00,mon-fri&at=2027-03-03T14:00&minutes=45&repeat=fortnightly&locale=de",
    );
    await user.open(fragment.slice(1));
    assert.equal(await user.text("main"), before);

    await page.evaluate((text) => (location.hash = text), TEAM);
    await page.waitForFunction(() => document.querySelector(".city").textContent === "New York");
  },

  async "copies its link"(user, page) {
    await user.open(TEAM);
    await page.click("#copy");
    await page.waitForFunction(() => document.getElementById("copy").textContent === "Copied");
    await page.focus("#typed");
    await page.keyboard.down("Control");
    await user.press("v");
    await page.keyboard.up("Control");
    const [pasted, address] = await page.$eval("#typed", ({ value }) => [value, location.href]);
    assert.equal(pasted, address);
  },

  async "says what it left out of a damaged link"(user) {
    const damaged = [
      "zone=Mars/Base",
      "zone=UTC,25:00",
      "at=2027-02-30T09:00",
      "minutes=0",
      "repeat=constructor",
      "locale=<b>",
      "zones=UTC",
    ];
    await user.open(`zone=Asia/Tokyo&${damaged.join("&")}`);
    for (const field of damaged)
      assert.ok((await user.text("#link-problems")).includes(field), field);
    assert.equal(await user.text(".place .city"), "Tokyo");
  },

  async "reads a link that was escaped for HTML"(user) {
    await user.open(TEAM.replaceAll("&", "&amp;"));
    assert.equal(await user.times(), "9:00 11:00 14:00 19:30");
    assert.equal(await user.text("#link-problems"), "");
  },

  async "keeps the labels of the hours apart"(user, page) {
    await user.open(TEAM.replace("en-GB", "en-US"));
    for (const width of [320, 390, 680, 768, 1140, 1200]) {
      await page.setViewport({ width, height: 800 });
      const touching = await page.$$eval(".strip", (strips) =>
        strips.flatMap((strip) => {
          const shown = [...strip.querySelectorAll(".tick > span")].filter((s) => s.offsetWidth);
          const boxes = shown.map((label) => label.getBoundingClientRect());
          const touches = (_, index) => boxes[index].right + 2 > boxes[index + 1]?.left;
          return shown.filter(touches).map((label) => label.textContent);
        }),
      );
      assert.deepEqual(touching, [], `at ${width} pixels`);
    }
  },

  async "fits a phone, a tablet and a desktop"(user, page, browser) {
    await user.open(TEAM);
    for (const [width, name] of [[320], [390, "-phone"], [768], [1200, ""]]) {
      await page.setViewport({ width, height: 800, deviceScaleFactor: 1.5 });
      const overflowing = await page.$$eval(
        "html, section, .scroller",
        (nodes) =>
          nodes.filter((node) => node.scrollWidth > Math.min(node.clientWidth, window.innerWidth))
            .length,
      );
      assert.equal(overflowing, 0, `at ${width} pixels`);
      if (browser === "Chromium" && name !== undefined) {
        await page.screenshot({ path: picture(`meeting-planner${name}`), fullPage: true });
      }
    }
  },

  async "takes a tap"(user, page) {
    await page.setViewport({ width: 390, height: 800 });
    await user.open(TEAM);
    await page.touchscreen.tap(...(await user.pointAt(2, 12.5)));
    assert.equal(await user.times(), "12:00 14:00 17:00 22:30");
  },
};

for (const browser of ["Chromium", "Firefox"]) {
  test(`the meeting planner in ${browser}`, (context) =>
    withPage(browser, async (page) => {
      // A breach of the Content Security Policy is reported as one of these.
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await page.setViewport({ width: 1200, height: 900 });
      // The year of a pasted date depends on today's.
      await page.evaluateOnNewDocument((today) => (Date.now = () => today), TODAY);
      for (const [name, scenario] of Object.entries(SCENARIOS)) {
        await context.test(name, async () => {
          await scenario(userOf(page), page, browser);
          assert.deepEqual(errors.splice(0), []);
        });
      }
    }));
}
