import { DateTime, Interval, Settings } from "zonewise";

const zone = "America/New_York";

test.each([
  ["2024-11-03T01:30", "later", "2024-11-03T01:30:00.000-05:00"],
  ["2024-11-03T01:30", "compatible", "2024-11-03T01:30:00.000-04:00"],
  ["2024-03-10T02:30", "earlier", "2024-03-10T01:30:00.000-05:00"],
  ["2024-03-10T02:30", "compatible", "2024-03-10T03:30:00.000-04:00"],
])("every way to name %s takes %s", (text, disambiguation, expected) => {
  const options = { zone, disambiguation };
  const wall = DateTime.fromISO(text, { zone: "utc" });
  const dayBefore = wall.minus({ days: 1 }).setZone(zone, { keepLocalTime: true });
  const results = [
    DateTime.fromISO(text, options),
    DateTime.fromSQL(text.replace("T", " "), options),
    DateTime.fromFormat(text, "yyyy-MM-dd'T'HH:mm", options),
    DateTime.fromObject(wall.toObject(), options),
    DateTime.local(...Object.values(wall.toObject()), options),
    Interval.fromISO(`${text}/PT1H`, options).start,
    wall.setZone(zone, { keepLocalTime: true, disambiguation }),
    dayBefore.plus({ days: 1 }, options),
    dayBefore.set({ day: wall.day }, options),
  ];
  expect(results.map((time) => time.toISO())).toEqual(results.map(() => expected));
});

test.each([
  ["2024-03-10T02:30", "nonexistent time"],
  ["2024-11-03T01:30", "ambiguous time"],
])("rejecting %s names the time, the zone and the choices", (text, reason) => {
  const time = DateTime.fromISO(text, { zone, disambiguation: "reject" });
  expect(time.invalidReason).toBe(reason);
  for (const part of [text, zone, "earlier", "later"])
    expect(time.invalidExplanation).toContain(part);
});

test.each(["2025-01-15", "2025-07-15"])(
  "a fold takes the earlier instant when today is %s",
  (today) => {
    Settings.now = () => Date.parse(today);
    const time = DateTime.fromObject(
      { year: 2024, month: 10, day: 27, hour: 2, minute: 20 },
      { zone: "Europe/Berlin" },
    );
    expect(time.toISO()).toBe("2024-10-27T02:20:00.000+02:00");
  },
);

test("plus and set stay on their side of a fold", () => {
  const later = DateTime.fromISO("2024-11-03T01:30-05:00", { zone });
  expect(later.set({ minute: 10 }).offset).toBe(-300);
  expect(later.plus({ days: 1 }).minus({ days: 1 }).offset).toBe(-300);
});

test.each([
  ["2020-01-15T12:00-02:00[America/Sao_Paulo]", undefined, "2020-01-15T12:00:00.000-03:00"],
  ["2020-01-15T12:00-02:00[America/Sao_Paulo]", "instant", "2020-01-15T11:00:00.000-03:00"],
  ["2020-01-15T12:00-02:00[America/Sao_Paulo]", "reject", null],
  ["2020-01-15T12:00-02:00[!America/Sao_Paulo]", undefined, null],
  ["2024-07-01T12:00:00Z[Asia/Tokyo]", "reject", "2024-07-01T21:00:00.000+09:00"],
  ["2024-11-03T01:30-05:00[America/New_York]", "reject", "2024-11-03T01:30:00.000-05:00"],
  [
    "2024-07-01T12:00+05:30[+05:30][u-ca=iso8601][x-any=thing]",
    undefined,
    "2024-07-01T12:00:00.000+05:30",
  ],
  ["2024-07-01T12:00Z[!x-any=thing]", undefined, null],
  ["1918-09-16T02:59:59+02:37[Europe/Riga]", "reject", "1918-09-16T03:00:25.000+02:37"],
])("%s with onOffsetConflict %s is %s", (text, onOffsetConflict, expected) => {
  expect(DateTime.fromISO(text, { setZone: true, onOffsetConflict }).toISO()).toBe(expected);
});

test("a misspelled choice throws", () => {
  expect(() => DateTime.local(2024, { disambiguation: "first" })).toThrow(
    /compatible, earlier, later, reject/,
  );
});
