// Calls every method with arguments of the wrong type, and on invalid values.

import * as luxon from "luxon";
import * as zonewise from "zonewise";
import { outcome } from "./agree";

const ARGUMENTS = {
  undefined: () => undefined,
  null: () => null,
  zero: () => 0,
  number: () => 5,
  NaN: () => NaN,
  boolean: () => true,
  empty: () => "",
  word: () => "nonsense",
  unit: () => "DAYS",
  object: () => ({}),
  unknownKey: () => ({ fortnights: 1 }),
  wordValue: () => ({ hour: "x" }),
  digitsValue: () => ({ hour: "5" }),
  list: () => [],
  date: () => new Date(0),
  dateTime: ({ DateTime }) => DateTime.utc(2020, 2, 3),
  invalidDateTime: ({ DateTime }) => DateTime.invalid("on purpose"),
  duration: ({ Duration }) => Duration.fromObject({ days: 2 }),
  invalidDuration: ({ Duration }) => Duration.invalid("on purpose"),
  interval: ({ Interval }) => Interval.fromISO("2024-01-02/2024-01-04"),
  invalidInterval: ({ Interval }) => Interval.invalid("on purpose"),
};

const RECEIVERS = {
  DateTime: (lib) => lib.DateTime,
  Duration: (lib) => lib.Duration,
  Interval: (lib) => lib.Interval,
  Info: (lib) => lib.Info,
  dateTime: ({ DateTime }) => DateTime.fromISO("2024-01-02T03:04:05.678", { zone: "Asia/Tokyo" }),
  duration: ({ Duration }) => Duration.fromObject({ hours: 3, minutes: 70 }),
  interval: ({ Interval }) => Interval.fromISO("2024-01-01/2024-01-01T00:00:00.020"),
  invalidDateTime: ARGUMENTS.invalidDateTime,
  invalidDuration: ARGUMENTS.invalidDuration,
  invalidInterval: ARGUMENTS.invalidInterval,
};

function methodsOf(receiver) {
  const owner = typeof receiver === "function" ? receiver : Object.getPrototypeOf(receiver);
  return Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name]) => name);
}

/** The methods that differ for an argument outside their declared types: the correction "misuse". */
const STRICTER_OR_KINDER = {
  DateTime: "utc expandFormat fromFormatExplain fromStringExplain buildFormatParser",
  Interval: "after before fromISO",
  Info: "hasDST months monthsFormat weekdays weekdaysFormat eras",
  dateTime: "reconfigure endOf toFormat toLocaleString toLocaleParts toISO toObject diff hasSame",
  duration: "toFormat plus minus set",
  interval: "difference toLocaleString toISO toFormat",
  invalidDateTime: "reconfigure toISO toISODate toISOTime toSQLTime",
  invalidInterval: "splitBy difference",
};

/** Calls whose result in Luxon is an accident, or holds the wrong argument itself. */
const NOT_COMPARED = [
  /\.invalid\((.*date|.*duration|.*interval)/i,
  /normalizeZone\((NaN|.*date|.*duration|.*interval)/i,
  /divideEqually\((.*date|.*duration)/i, // Luxon runs out of memory.
  /dateTime\.(toUTC\((null|empty|duration)|setLocale\(list)/,
  /dateTime\.(setZone\(NaN|toUTC\((NaN|word|unit|object|.*Key|.*Value|invalid|interval))/i, // A zone without an offset.
  /interval\.isAfter\(null/,
  /invalidDuration\.reconfigure/,
];

test.each(Object.keys(RECEIVERS))("%s treats wrong arguments as Luxon does", (name) => {
  const differing = new Set();
  for (const method of methodsOf(RECEIVERS[name](luxon))) {
    for (const [kind, argumentIn] of Object.entries(ARGUMENTS)) {
      const call = `${name}.${method}(${kind})`;
      if (NOT_COMPARED.some((pattern) => pattern.test(call))) continue;
      const [ours, theirs] = [zonewise, luxon].map((lib) =>
        outcome(() => {
          const result = RECEIVERS[name](lib)[method](argumentIn(lib));
          return /equals|buildFormatParser/.test(method) ? !!result : result;
        }),
      );
      if (ours?.threw !== theirs?.threw) differing.add(method);
      else expect([call, ours]).toEqual([call, theirs]);
    }
  }
  expect([...differing].join(" ")).toBe(STRICTER_OR_KINDER[name] ?? "");
});
