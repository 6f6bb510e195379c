import {
  createToolkit,
  DateTime,
  dayjsDialect,
  humanize,
  Interval,
  Pattern,
  Settings,
} from "zonewise";
import { inNewProcess } from "../../support/child";

const halves = (Base) =>
  class extends Base {
    half() {
      return this.month > 6 ? 2 : 1;
    }
  };

test("interleaved requests never see each other's zone, locale, clock, words or plugins", async () => {
  async function request(zone, locale, year) {
    const words = { [locale]: { weekdays: { long: Array(7).fill(`day of ${zone}`) } } };
    const kit = createToolkit({ zone, locale, words, now: () => Date.UTC(year, 0) }).extend(
      (Base, name) =>
        class extends Base {
          [name] = true;
        },
      locale,
    );
    const seen = [];
    for (const read of [
      () => kit().hour,
      () => kit().year,
      () => kit().monthLong,
      () => kit().weekdayLong,
      () => ["ja", "de"].filter((name) => name in kit()),
    ]) {
      await new Promise(setImmediate);
      seen.push(read());
    }
    return seen;
  }
  expect(
    await Promise.all([request("Asia/Tokyo", "ja", 2001), request("Europe/Berlin", "de", 2002)]),
  ).toEqual([
    [9, 2001, "1月", "day of Asia/Tokyo", ["ja"]],
    [1, 2002, "Januar", "day of Europe/Berlin", ["de"]],
  ]);
  expect([DateTime.now().toISO(), Settings.defaultLocale]).toEqual([
    "2024-05-06T12:00:00.000Z",
    "en-US",
  ]);
});

test("a toolkit is called like toDateTime", () => {
  const kit = createToolkit({ zone: "Asia/Tokyo", locale: "de" });
  expect([kit("2024-05-06T00:00Z").hour, DateTime.fromISO("2024-05-06T00:00Z").hour]).toEqual([
    9, 0,
  ]);
  expect([
    kit(null),
    kit(undefined),
    kit("05.06.2024").month,
    kit(DateTime.utc(2024)) instanceof kit.DateTime,
  ]).toEqual([undefined, undefined, 6, true]);
  expect([
    kit.with({ zone: "UTC+1" })().hour,
    kit.with({ zone: "UTC+1" })().locale,
    kit().hour,
  ]).toEqual([13, "de", 21]);
});

test("derived values keep the plugins", () => {
  const kit = createToolkit({ locale: "fr" }).extend(halves).with({ zone: "Asia/Tokyo" });
  const time = kit("2024-05-06");
  const week = time.until(time.plus({ weeks: 1 }));
  const derived = [
    time.plus({ days: 1 }).setZone("utc").startOf("month"),
    ...[
      week.end,
      week.splitBy({ days: 3 })[1].start,
      [...week.steps({ days: 2 })][2],
      Interval.after(time, 5).end,
    ],
    ...[
      kit.Interval.fromISO("2024-01-01/P1D").end,
      kit.DateOnly.fromISO("2024-05-06").toDateTime(),
      kit.DateTime.fromSQL("2024-05-06"),
    ],
  ];
  expect(derived.map((each) => each.half())).toEqual(derived.map(() => 1));
  expect([time.diff(time), week]).toEqual([expect.any(kit.Duration), expect.any(kit.Interval)]);
  expect("half" in DateTime.now()).toBe(false);
});

test("a plugin may call super, and leaves the toolkit it extends alone", () => {
  const plain = createToolkit().extend(halves);
  const loud = plain.extend(
    (Base, { mark }) =>
      class extends Base {
        half() {
          return super.half() + mark;
        }
      },
    { mark: "!" },
  );
  expect([loud().half(), plain().half()]).toEqual(["1!", 1]);
});

test("each toolkit's classes act as subclasses of their own", () => {
  const [tokyo, rome] = ["Asia/Tokyo", "Europe/Rome"].map((zone) => createToolkit({ zone }));
  const time = tokyo().plus({ days: 1 });
  expect([tokyo.DateTime, rome.DateTime, DateTime].map((Class) => time instanceof Class)).toEqual([
    true,
    false,
    true,
  ]);
  expect([DateTime.now() instanceof tokyo.DateTime, null instanceof tokyo.DateTime]).toEqual([
    false,
    false,
  ]);
  expect([time.constructor, time.constructor.name]).toEqual([tokyo.DateTime, "DateTime"]);
  expect(time).toEqual(DateTime.now().setZone("Asia/Tokyo").plus({ days: 1 }));
  expect(new Proxy(Object.freeze(time), {}).toUTC().toLocal().hour).toBe(21);

  class Stamp extends tokyo.DateTime {}
  const stamp = Stamp.now().startOf("day");
  expect([stamp instanceof Stamp, stamp instanceof tokyo.DateTime, time instanceof Stamp]).toEqual([
    true,
    true,
    false,
  ]);
  expect(stamp.zoneName).toBe("Asia/Tokyo");

  rome.DateTime.prototype.city = "Rome";
  expect([rome().plus(1).city, tokyo().city, rome() instanceof rome.DateTime]).toEqual([
    "Rome",
    undefined,
    true,
  ]);
});

test("a toolkit's members can be taken apart, and follow Settings where it sets nothing", () => {
  const { with: narrow, DateOnly, TimeOnly, DateRange } = createToolkit({ zone: "Asia/Tokyo" });
  Settings.defaultLocale = "de";
  expect([narrow({})().monthLong, TimeOnly.now().hour]).toEqual(["Mai", 21]);
  const { first } = DateRange.fromISO("2024-05-06/2024-05-07");
  expect([first instanceof DateOnly, first.toDateTime().zoneName]).toEqual([true, "Asia/Tokyo"]);
});

test("bad options and plugins throw at once", () => {
  expect(() => createToolkit({ zone: "Mars/Base" })).toThrow(/Mars\/Base/);
  expect(() => createToolkit({ timezone: "utc" })).toThrow(/timezone/);
  expect(() => createToolkit({ now: 5 })).toThrow(/clock/);
  expect(() => createToolkit().extend(() => class {})).toThrow(/subclass/);
  expect(() => createToolkit({ words: { en: { months: ["Jan"] } } })).toThrow(
    /long, short, narrow in words.en.months/,
  );
});

describe("words", () => {
  const words = {
    ca: {
      months: { long: [null, null, null, null, "$& (maig)"] },
      ordinals: { one: "{0}.a", other: "{0}.b" },
    },
    es: {
      months: { long: ["ENERO", null, null, null, "MAYO"] },
      meridiems: ["mati", "tarda"],
      relative: {
        past: "$1 {0} enrere",
        days: { future: { one: "un dia", other: "{0} dies" }, plain: "{0} d", next: "dema!" },
      },
      formats: { invoice: "dd.MM.yyyy", D: "yyyy/MM/dd" },
    },
  };
  const kit = createToolkit({ locale: ["ca-ES", "es", "en"], words });
  const may = kit("2024-05-01T19:08");

  test("fall back along the list, and then to Intl", () => {
    expect([5, 1, 2].map((month) => may.set({ month }).monthLong)).toEqual([
      "$& (maig)",
      "ENERO",
      "febrer",
    ]);
    expect(may.setLocale("fr").monthLong).toBe("mai");
  });

  test("are written and read", () => {
    for (const [format, text] of [
      ["d MMMM y h:mm a", "1 $& (maig) 2024 7:08 tarda"],
      ["invoice", "01.05.2024"],
      ["D H:mm", "2024/05/01 19:08"],
    ]) {
      expect(may.toFormat(format)).toBe(text);
      expect(kit.DateTime.fromFormat(text, format).toFormat(format)).toBe(text);
    }
    expect(may.toLocaleString({ month: "long" })).toBe("$& (maig)");
    expect(kit("6 enero 2024 7:08 tarda").toISO()).toBe("2024-01-06T19:08:00.000Z");
    const pattern = new Pattern("Do", dayjsDialect);
    expect([pattern.format(may), pattern.parse("5.b", { toolkit: kit }).day]).toEqual(["1.a", 5]);
  });

  test("make relative phrases, in which text stays text", () => {
    const inDays = (days) => kit().plus({ days });
    expect([1, 3, -3].map((days) => inDays(days).toRelative())).toEqual([
      "un dia",
      "3 dies",
      "$1 3 d enrere",
    ]);
    expect([
      inDays(1).toRelativeCalendar(),
      inDays(-1).toRelativeCalendar(),
      humanize(inDays(3)),
    ]).toEqual(["dema!", "ahir", "3 d"]);
  });
});

test("toolkits leak nothing", () => {
  const growth = inNewProcess(
    ({ createToolkit }) => {
      const heapAfter = (count) => {
        for (let n = 0; n < count; n++) {
          const words = { en: { meridiems: [`${Math.random()}`] } };
          createToolkit({ zone: "Asia/Tokyo", locale: "en", words })
            .extend((Base) => class extends Base {})()
            .toFormat("h a");
        }
        for (let pass = 0; pass < 4; pass++) globalThis.gc();
        return process.memoryUsage().heapUsed;
      };
      const warm = heapAfter(3000);
      return heapAfter(20_000) - warm;
    },
    { flags: ["--expose-gc"] },
  );
  expect(growth).toBeLessThan(5e6);
});
