import fc from "fast-check";
import { Duration } from "zonewise";
import { between, oneOf, someOf, UNITS } from "../../support/samples";
import { holds } from "./support";

const NAMES = UNITS.map((unit) => unit + "s");
const FIXED_MS = {
  weeks: 6048e5,
  days: 864e5,
  hours: 36e5,
  minutes: 6e4,
  seconds: 1000,
  milliseconds: 1,
};
const MONTH_MS = 2_629_746_000;
const LONG_TERM_MS = {
  years: 12 * MONTH_MS,
  quarters: 3 * MONTH_MS,
  months: MONTH_MS,
  ...FIXED_MS,
};
const CASUAL_MS = { years: 365 * 864e5, quarters: 91 * 864e5, months: 30 * 864e5, ...FIXED_MS };

const whole = fc.oneof(between(-3, 3), between(-500, 500));
const amount = fc.oneof(
  whole,
  whole.map((n) => n / 8),
  whole.map((n) => n / 10),
);
const amountsOf = (each, names = NAMES) =>
  someOf(Object.fromEntries(names.map((name) => [name, each])));
const someUnits = (names) => fc.subarray(names, { minLength: 1 });
const lengthOf = (amounts, sizes) =>
  Object.entries(amounts).reduce((sum, [name, count]) => sum + count * sizes[name], 0);
const carried = (duration, units) =>
  [duration.normalize(), duration.rescale(), duration.shiftToAll(), duration.shiftTo(...units)].map(
    (each) => each.toObject(),
  );

test("carrying leaves one sign, one fraction and no overflow", () =>
  holds(
    amountsOf(amount),
    someUnits(NAMES),
    oneOf("casual", "longterm"),
    (amounts, units, conversionAccuracy) => {
      const sizes = conversionAccuracy === "casual" ? CASUAL_MS : LONG_TERM_MS;
      for (const result of carried(Duration.fromObject(amounts, { conversionAccuracy }), units)) {
        const names = NAMES.filter((name) => name in result);
        expect(new Set(Object.values(result).filter(Boolean).map(Math.sign)).size).toBeLessThan(2);
        names.slice(1).forEach((name, index) => {
          expect(Number.isInteger(result[names[index]])).toBe(true);
          expect(Math.abs(result[name]) * sizes[name]).toBeLessThan(sizes[names[index]]);
        });
      }
    },
  ));

test("long-term carrying keeps the length", () =>
  holds(amountsOf(amount), someUnits(NAMES), (amounts, units) => {
    const duration = Duration.fromObject(amounts, { conversionAccuracy: "longterm" });
    for (const result of carried(duration, units)) {
      expect(lengthOf(result, LONG_TERM_MS)).toBeCloseTo(lengthOf(amounts, LONG_TERM_MS), 1);
    }
  }));

test("years and days keep their length in days", () =>
  holds(amountsOf(whole, ["years", ...NAMES.slice(3)]), someUnits(NAMES), (amounts, units) => {
    const duration = Duration.fromObject({ days: 0, ...amounts });
    for (const result of carried(duration, ["years", "days", ...units])) {
      expect(lengthOf(result, CASUAL_MS)).toBeCloseTo(lengthOf(amounts, CASUAL_MS), 1);
    }
  }));

test("a format shows no full unit, and is off by less than its last", () =>
  holds(
    fc.tuple(between(-3, 3), oneOf(6e4, 36e5, 864e5), between(-1500, 1500), oneOf(1, 0.001)),
    fc.subarray(["d", "h", "m", "s"], { minLength: 2 }),
    someOf({ floor: fc.boolean(), signMode: oneOf("all", "negativeLargestOnly") }),
    ([count, size, extra, scale], tokens, options) => {
      const ms = count * size + extra * scale;
      const sizes = tokens.map((token) => ({ d: 864e5, h: 36e5, m: 6e4, s: 1000 })[token]);
      const text = Duration.fromMillis(ms).toFormat(tokens.join(" "), options);
      const shown = text.split(" ").map((number, index) => Math.abs(+number) * sizes[index]);
      shown.slice(1).forEach((length, index) => expect(length).toBeLessThan(sizes[index]));
      const error = shown.reduce((sum, length) => sum + length) - Math.abs(ms);
      expect(Math.abs(error)).toBeLessThan(sizes[sizes.length - 1]);
    },
  ));

test("negating commutes with carrying", () =>
  holds(amountsOf(whole), (amounts) => {
    const duration = Duration.fromObject(amounts);
    expect(duration.negate().rescale()).toEqual(duration.rescale().negate());
  }));

const of = (amounts, options?) => Duration.fromObject(amounts, options);

test.each([
  [{ years: 1, days: -360 }, { days: 5 }],
  [
    { years: 3, days: -10 },
    { years: 2, months: 11, weeks: 3, days: 4 },
  ],
  [
    { months: 24, days: -1 },
    { years: 1, months: 11, weeks: 4, days: 1 },
  ],
  [
    { years: 1e21, seconds: 1 },
    { years: 1e21, seconds: 1 },
  ],
  [
    { years: 30, milliseconds: 0.1 },
    { years: 30, milliseconds: 0.1 },
  ],
])("%j is rescaled to %j", (amounts, expected) =>
  expect(of(amounts).rescale().toObject()).toEqual(expected),
);

test("what a long-term month leaves over is carried too", () => {
  const rescaled = of({ days: 118, hours: 17 }, { conversionAccuracy: "longterm" }).rescale();
  expect(rescaled.toObject()).toMatchObject({ months: 3, weeks: 3, days: 6, hours: 9 });
});

test("long-term years and months of two signs stay whole months", () =>
  holds(whole, whole, (years, months) => {
    const total = years * 12 + months;
    const expected = of({ years: Math.trunc(total / 12), months: total % 12 }).removeZeros();
    const rescaled = of({ years, months }, { conversionAccuracy: "longterm" }).rescale();
    expect(rescaled.toObject()).toEqual(expected.toObject());
  }));

test("a long-term month less nearly all its days stays positive", () => {
  const amounts = { months: 1, weeks: 0, days: -30.2 };
  const normalized = of(amounts, { conversionAccuracy: "longterm" }).normalize();
  expect(normalized.toObject()).toEqual({ months: 0, weeks: 0, days: 0.236875 });
});

test("rounding comes before the last carry", () => {
  expect(Duration.fromMillis(-59_500).toFormat("m:ss")).toBe("-1:00");
  expect(of({ seconds: 3599.9999 }).toFormat("h:mm:ss", { floor: false })).toBe("1:00:00");
});

test("casual ratios are known behind a proxy", () => {
  const matrix = new Proxy(of({}).matrix, {});
  expect(of({ days: 29 }, { matrix }).rescale().toObject()).toEqual({ weeks: 4, days: 1 });
});
