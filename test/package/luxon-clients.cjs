// Prints what three clients of Luxon work out around changes of offset.

const { createRequire } = require("node:module");
const { CronTime } = require("cron");
const { CronExpressionParser } = require("cron-parser");
const LuxonUtils = require("@date-io/luxon");
const luxon = require("luxon");

// Luxon resolves a repeated hour by today's offset. In this season it takes the earlier, as we do.
const CHANGES = [
  ["America/New_York", "2024-03-09", "2024-07-01"],
  ["America/New_York", "2024-11-02", "2024-07-01"],
  ["Europe/Berlin", "2024-03-30", "2024-07-01"],
  ["Europe/Berlin", "2024-10-26", "2024-07-01"],
  ["Australia/Sydney", "2024-04-06", "2024-01-01"],
];

const results = [];
for (const [zone, day, today] of CHANGES) {
  luxon.Settings.now = () => Date.parse(today);
  luxon.Settings.resetCaches();
  for (const expression of [
    "30 2 * * *",
    "30 1 * * *",
    "0 */3 * * *",
    "*/45 * * * *",
    "0 0 1 * *",
  ]) {
    const parsed = CronExpressionParser.parse(expression, { currentDate: new Date(day), tz: zone });
    const schedule = new CronTime(expression, zone);
    let last = new Date(day);
    for (let count = 0; count < 80; count++) {
      last = schedule.getNextDateFrom(last, zone).toJSDate();
      results.push([zone, expression, parsed.next().toISOString(), last]);
    }
  }

  for (const locale of ["en-US", "de", "ja"]) {
    const utils = new LuxonUtils({ locale });
    const date = utils.date(`${day}T12:00Z`).setZone(zone);
    results.push(
      Object.keys(utils.formats).map((name) => utils.format(date, name)),
      [
        "startOfDay",
        "endOfDay",
        "startOfWeek",
        "endOfMonth",
        "getWeekArray",
        "getMonthArray",
        "getDaysInMonth",
      ].map((name) => utils[name](date)),
      ["addDays", "addHours", "addMonths", "setHours"].map((name) => utils[name](date, 5)),
      [
        utils.getWeekdays(),
        utils.getDiff(utils.addDays(date, 3), date, "hours"),
        utils.is12HourCycleInCurrentLocale(),
      ],
      [
        utils.parse("06.05.2024", "dd.MM.yyyy"),
        utils.isValid("nonsense"),
        utils.getFormatHelperText("D t"),
      ],
    );
  }
}

const sharesOneCopy = ["cron", "cron-parser", "@date-io/luxon"].every(
  (client) => createRequire(require.resolve(client))("luxon") === luxon,
);
console.log(JSON.stringify({ isZonewise: "DateOnly" in luxon, sharesOneCopy, results }));
