import * as zonewise from "zonewise";
import { inNewProcess } from "../../support/child";

const {
  DateTime,
  DateOnly,
  Duration,
  Interval,
  Pattern,
  dayjsDialect,
  toDateTime,
  fromHTMLDateTime,
  fromHTMLDuration,
} = zonewise;

const long = "1".repeat(10_001);

test.each([
  DateTime.fromISO,
  DateTime.fromSQL,
  DateTime.fromHTTP,
  DateTime.fromRFC2822,
  DateOnly.fromISO,
  Duration.fromISO,
  Duration.fromISOTime,
  Interval.fromISO,
  toDateTime,
  fromHTMLDateTime,
  fromHTMLDuration,
  (text) => DateTime.fromFormat(text, "y"),
  (format) => DateTime.fromFormat("1", format),
  (text) => new Pattern("YYYY", dayjsDialect).parse(text),
])("reader %# refuses text over 10,000 characters, and quotes only its start", (read) => {
  expect(read(long).invalidExplanation).toMatch(/^.{1,200}10,000 characters/);
});

test("a format over 10,000 characters throws", () => {
  for (const write of [
    () => DateTime.now().toFormat(long),
    () => Duration.fromMillis(1).toFormat(long),
    () => new Pattern(long, dayjsDialect),
  ]) {
    expect(write).toThrow(/^.{1,60}10,000 characters.{1,100}$/);
  }
});

test("a format that splits text in very many ways gives up", () => {
  expect(DateTime.fromFormat("1".repeat(300) + "x", "dM".repeat(100)).invalidReason).toBe(
    "unparsable",
  );
});

test("steps that do not advance, and lists over 10 million, are refused", () => {
  const year = Interval.fromISO("2024/2025");
  for (const step of [0, { days: -1 }, { days: 1, hours: -24 }])
    expect(() => year.steps(step)).toThrow(/does not move forward/);
  expect(() => year.splitBy({ days: -1 })).toThrow(/does not move forward/);
  expect(() => year.splitBy({ seconds: 1 })).toThrow(/10 million/);
  expect(() => year.divideEqually(1e9)).toThrow(/10 million/);
});

test.each(["__proto__", "constructor", "toString"])("%s is an ordinary unknown name", (name) => {
  const time = DateTime.utc(2024);
  const object = JSON.parse(`{ "${name}": 1 }`);
  for (const call of [
    () => time.startOf(name),
    () => time.plus(object),
    () => time.set(object),
    () => Duration.fromObject(object),
    () => time.diff(time, name),
  ]) {
    expect(call).toThrow(`Invalid unit ${name}`);
  }
  expect(time.setZone(name).invalidReason).toBe("unsupported zone");
  expect(time.get(name)).toBeUndefined();
  expect(time.toFormat(`'${name}'`)).toBe(name);
  expect(toDateTime(`6 ${name} 2024`).invalidReason).toBe("unparsable");
  if (name !== "toString")
    expect(() => time.toLocaleString({}, { locale: name })).toThrow(/locale/);
});

test("an explanation names the input, the place, what was expected and the call to use", () => {
  expect(DateTime.fromISO("2024-05-06 07:08").invalidExplanation).toMatch(
    /"2024-05-06 07:08".*expected "T".*index 10.*fromSQL/,
  );
});

test("a month of one digit is not taken for the start of a day of the year", () => {
  expect(DateTime.fromISO("2021-3-4").invalidExplanation).toMatch(/two-digit month at index 5/);
});

test("no code is generated", () => {
  const program = ({ DateTime }) =>
    DateTime.fromFormat("6 May 2024", "d MMM y").toFormat("yyyy-MM-dd");
  expect(inNewProcess(program, { flags: ["--disallow-code-generation-from-strings"] })).toBe(
    "2024-05-06",
  );
});

test("a million distinct instants, formats and zone spellings leave the caches under 32 MB", () => {
  const growth = inNewProcess(
    ({ DateTime }) => {
      const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
      const zones = Intl.supportedValuesOf("timeZone");
      const name = [..."america/argentina/buenos_aires"];
      const start = heap();
      let peak = 0;
      for (let n = 0; n < 1_000_000; n++) {
        const time = DateTime.fromMillis((n - 500_000) * 2e7, { zone: zones[n % zones.length] });
        const spelling = name.map((char, index) =>
          (n >> (index % 23)) & 1 ? char.toUpperCase() : char,
        );
        if (!DateTime.fromMillis(0, { zone: spelling.join("") }).isValid)
          throw new Error("no zone");
        time.toFormat(`yyyy '${n}'`);
        if (n % 100 === 0)
          DateTime.fromFormat(`${n} May`, `'${n}' MMM`, {
            locale: `en-US-v${1e6 + n}`.slice(0, n % 1000 ? 5 : 20),
          });
        if (n % 1000 === 0) time.toFormat("y ".repeat(4000) + n);
        if (n % 20_000 === 0) peak = Math.max(peak, heap() - start);
      }
      return peak;
    },
    { flags: ["--expose-gc", "--max-old-space-size=64"] },
  );
  expect(growth).toBeLessThan(32e6);
});

describe("the caches stay under 32 MB", () => {
  /** The program fills the caches. It is given the library, and a function that makes a slice of large text. */
  const growthOf = (fill) =>
    inNewProcess(
      `(zonewise) => {
        const heap = () => (gc(), gc(), process.memoryUsage().heapUsed);
        const sliced = (text) => (text + "x".repeat(200_000)).slice(0, text.length);
        const start = heap();
        (${fill})(zonewise, sliced);
        return heap() - start;
      }`,
      { flags: ["--expose-gc"] },
    );

  test("with keys that are slices of larger text", () => {
    const growth = growthOf(({ DateTime, Duration, Recurrence }, sliced) => {
      for (let n = 0; n < 500; n++) {
        const locale = sliced(`en-US-variant${n % 10}-x-${n}`);
        const time = DateTime.fromMillis(0, { zone: "UTC", locale });
        time.toFormat(sliced(`yyyy 'a long literal ${n}'`));
        time.setZone(sliced(`Customized Time Zone ${n}`));
        time.setZone("Asia/Tokyo").zone.offsetName(0, { format: "long", locale });
        Duration.fromMillis(1).toFormat(sliced(`hh 'a long literal ${n}'`));
        Recurrence.fromICalendar(
          `DTSTART;TZID=Customized Time Zone ${n}:20240321T100000\r\nDESCRIPTION:${"x".repeat(1e5)}`,
        );
      }
    });
    expect(growth).toBeLessThan(32e6);
  });

  test("with huge options", () => {
    const growth = growthOf(({ DateTime, Duration }) => {
      for (let n = 0; n < 40; n++) {
        const options = { note: "ж".repeat(500_000) + n };
        DateTime.utc(2024).toLocaleString(options);
        Duration.fromMillis(1).toHuman(options);
      }
    });
    expect(growth).toBeLessThan(32e6);
  });

  test("with many kinds of cache full at once", () => {
    const growth = growthOf((zonewise) => {
      const { DateTime, Duration, Pattern, toDateTime, toDuration, unicodeDialect } = zonewise;
      const YEAR_MS = 31_556_952_000;
      const time = DateTime.utc(2024);
      const zones = Intl.supportedValuesOf("timeZone");
      const languages = ["ru", "ja", "el", "hi", "ta", "ka"];
      for (let n = 0; n < 11_000; n++) {
        DateTime.fromMillis(Math.floor(n / zones.length) * 5 * YEAR_MS, {
          zone: zones[n % zones.length],
        });
      }
      for (let n = 0; n < 1100; n++) {
        const format = `'${n}'` + "d年".repeat(12);
        time.toFormat(format);
        DateTime.fromFormat("x", format);
        Duration.fromMillis(1).toFormat(format);
        new Pattern(format, unicodeDialect).parse("x");
      }
      for (let n = 0; n < 500; n++) {
        const locale = `${languages[n % languages.length]}-v${10_000 + n}`;
        DateTime.fromFormat("x", "FFFF", { locale });
        new Pattern("MMMM EEEE", unicodeDialect).parse("x", { locale });
        for (let step = 0; step < 60; step++) {
          const ms = (step - 30) * (2 * YEAR_MS + 61_000);
          DateTime.fromMillis(ms, { zone: "utc", locale }).toLocaleString(
            DateTime.DATETIME_HUGE_WITH_SECONDS,
          );
          Duration.fromObject({ days: step }, { locale }).toHuman();
        }
        if (n >= 128) continue;
        toDateTime("6 mai 2024", { locale });
        toDuration("3 x", { locale });
      }
    });
    expect(growth).toBeLessThan(32e6);
  });

  test("with long formats under short names", () => {
    const growth = growthOf(({ createToolkit }) => {
      for (let n = 0; n < 120; n++) {
        const words = { en: { formats: { x: "yyyy ".repeat(1900) + n } } };
        const kit = createToolkit({ locale: "en", words });
        kit().toFormat("x");
        kit.DateTime.fromFormat("2024", "x");
      }
    });
    expect(growth).toBeLessThan(32e6);
  });
});
