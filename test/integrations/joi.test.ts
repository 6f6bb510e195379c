import Joi18 from "joi";
import Joi17 from "joi17";
import { DateOnly, DateTime, Settings, TimeOnly } from "zonewise";
import { anyDate, dateOnly, dateTime, timeOnly } from "../../src/integrations/joi";

describe.each(
  [Joi17, Joi18].map((Joi) => [Joi.version, Joi.extend(dateOnly, dateTime, anyDate, timeOnly)]),
)("on Joi %s", (_, joi) => {
  const messageOf = (schema, input) => schema.validate(input).error?.message;
  const [day, time] = [DateOnly.fromISO("2020-07-19"), DateTime.utc(2020, 7, 19, 9, 30)];
  const clock = TimeOnly.fromObject({ hour: 9, minute: 30 });

  test.each([
    ["dateOnly", "2020-07-19", day],
    ["dateOnly", day, day],
    ["dateTime", "2020-07-19T09:30Z", time],
    ["dateTime", "2020-07-19 11:30:00 +02:00", time],
    ["dateTime", time.toJSDate(), time],
    ["anyDate", "2020-07-19", day],
    ["anyDate", "2020-07-19 09:30", time],
    ["timeOnly", "09:30", clock],
    ["timeOnly", "T09:30:00.000", clock],
    ["timeOnly", clock, clock],
  ])("%s takes %s", (type, input, expected) => {
    expect(joi[type]().validate(input)).toEqual({ value: expected });
    expect(joi[type]().raw().validate(input).value).toBe(input);
  });

  test("24:00 is the end of the day as a limit, and is no value", () => {
    expect(messageOf(joi.timeOnly().max("24:00"), "23:59:59.999")).toBeUndefined();
    expect(messageOf(joi.timeOnly().min("24:00"), "09:00")).toMatch(/must not be before/);
    expect(messageOf(joi.timeOnly().max("17:00"), "24:00")).toMatch(/ISO 8601 time/);
  });

  test("without conversion, the message asks for a value and not for text", () => {
    expect(joi.dateOnly().strict().validate("2020-07-19").error.details[0]).toMatchObject({
      type: "dateOnly.base",
      message: '"value" must be a DateOnly, since "convert" is off',
    });
    expect(messageOf(joi.dateOnly().strict(), day)).toBeUndefined();
  });

  test("the other kind, other spellings and bare times are refused", () => {
    expect(messageOf(joi.dateOnly(), "2020-07-19T09:30")).toMatch(/date with no time/);
    expect(messageOf(joi.dateTime(), day)).toMatch(/date with a time/);
    for (const type of ["dateOnly", "dateTime", "anyDate"]) {
      for (const input of ["07/19/2020", "09:30", "0930", "2020", 5, null])
        expect(messageOf(joi[type](), input)).toMatch(/"value" must be an ISO 8601 date/);
    }
    expect(messageOf(joi.dateOnly().strict(), "2020-07-19")).toMatch(/must be/);
  });

  test("an impossible date names its cause, and never throws", () => {
    expect(messageOf(joi.dateOnly(), "2021-02-29")).toMatch(/not a real date.*1 to 28/);
    Settings.throwOnInvalid = true;
    expect(messageOf(joi.dateOnly(), "2021-02-29")).toMatch(/must be/);
  });

  test("min and max are inclusive, and take text, values, now and references", () => {
    const july = joi.anyDate().min("2020-07-01").max(day);
    expect(
      ["2020-06-30", "2020-07-01", "2020-07-19T23:00Z", "2020-07-20"].map((input) =>
        messageOf(july, input),
      ),
    ).toEqual([
      '"value" must not be before 2020-07-01',
      undefined,
      undefined,
      '"value" must not be after 2020-07-19',
    ]);
    expect(messageOf(joi.dateTime().max("now"), "2024-05-06T12:01Z")).toMatch(
      /after 2024-05-06T12:00/,
    );
    const stay = joi.object({ from: joi.dateOnly(), to: joi.dateOnly().min(joi.ref("from")) });
    expect(messageOf(stay, { from: "2020-07-19", to: "2020-07-18" })).toBe(
      '"to" must not be before 2020-07-19',
    );
    expect(() => joi.dateOnly().min("soon")).toThrow(/limit must be/);
  });

  test("a time of day has no date or offset, and its limits are times of day", () => {
    for (const input of ["9:30", "0930", "09:30Z", "2020-07-19T09:30", time, day, 5, null])
      expect(messageOf(joi.timeOnly(), input)).toMatch(/must be an ISO 8601 time with no date/);
    expect(messageOf(joi.anyDate(), clock)).toMatch(/must be an ISO 8601 date/);
    expect(messageOf(joi.timeOnly(), "09:60")).toMatch(/not a real date or time.*minute/);
    const morning = joi.timeOnly().min(clock).max("now");
    expect(["09:29", "09:30", "12:00", "12:01"].map((text) => messageOf(morning, text))).toEqual([
      '"value" must not be before 09:30:00.000',
      undefined,
      undefined,
      '"value" must not be after 12:00:00.000',
    ]);
    const shift = joi.object({ from: joi.timeOnly(), to: joi.timeOnly().min(joi.ref("from")) });
    expect(messageOf(shift, { from: "09:30", to: "09:00" })).toMatch(/before 09:30/);
    expect(() => joi.timeOnly().min(day)).toThrow(/limit must be/);
    expect(() => joi.dateOnly().min(clock)).toThrow(/limit must be/);
  });

  test.each([
    ["dateOnly", "2020-01-01", "2020-01-02"],
    ["dateTime", "2020-01-01T09:30Z", "2020-01-01T09:31Z"],
    ["anyDate", "2020-01-01", "2020-01-02"],
    ["timeOnly", "09:30", "09:31"],
  ])("on %s, each of Joi's aliases acts as the method that it stands for", (type, text, other) => {
    // Asking Joi itself finds any alias that a later release adds.
    const namesOf = (method) => {
      const names = [];
      for (let owner = joi.any(); owner; owner = Object.getPrototypeOf(owner)) {
        names.push(...Object.getOwnPropertyNames(owner));
      }
      return [...new Set(names)].filter((name) => joi.any()[name] === joi.any()[method]);
    };
    expect(namesOf("invalid")).toEqual(expect.arrayContaining(["deny", "disallow", "not"]));
    const outcomes = (name) =>
      [text, other, undefined, "soon"].map((input) => joi[type]()[name](text).validate(input));
    for (const method of ["allow", "valid", "invalid", "default", "failover"]) {
      for (const name of namesOf(method)) expect(outcomes(name)).toEqual(outcomes(method));
    }
    expect(messageOf(joi[type]().disallow(text), text)).toMatch(/contains an invalid value/);
  });

  const exact = { precision: "nanosecond" } as const;
  const lateIn = (zone) => DateTime.fromISO("2020-07-19T23:00", { zone });

  test.each([
    ["dateOnly", day, "2020-07-19", "2020-07-20"],
    ["dateOnly", DateOnly.fromISO("-000043-03-15"), "-000043-03-15", "-000043-03-16"],
    ["dateOnly", lateIn("America/Chicago"), "2020-07-19", "2020-07-20"],
    ["dateOnly", lateIn("UTC-9:30"), "2020-07-19", "2020-07-20"],
    ["dateTime", time, "2020-07-19T09:30Z", "2020-07-19T09:30:00.001Z"],
    ["dateTime", time.toJSDate(), "2020-07-19T09:30Z", "2020-07-19T09:30:00.001Z"],
    [
      "dateTime",
      DateTime.fromISO("2020-07-19T09:30:00.000002Z", exact),
      DateTime.fromISO("2020-07-19T09:30:00.000002Z", exact),
      DateTime.fromISO("2020-07-19T09:30:00.000003Z", exact),
    ],
    ["timeOnly", clock, "09:30", "09:30:01"],
  ])("%s up to %s survives describe, JSON and build", (type, limit, last, next) => {
    const schema = joi[type]().max(limit);
    const rebuilt = joi.build(JSON.parse(JSON.stringify(schema.describe())));
    for (const each of [schema, rebuilt]) {
      expect(messageOf(each, last)).toBeUndefined();
      expect(messageOf(each, next)).toMatch(/must not be after/);
    }
  });

  test.each([
    ["dateOnly", day, "2020-07-19", "2020-07-20"],
    ["dateTime", time, "2020-07-19T11:30+02:00", "2020-07-19T09:31Z"],
    ["timeOnly", clock, "09:30", "09:31"],
  ])("%s takes values in lists and as defaults, also when rebuilt", (type, value, text, other) => {
    for (const copy of [(schema) => schema, (schema) => joi.build(schema.describe())]) {
      for (const listed of [value, text]) {
        expect(copy(joi[type]().valid(listed)).validate(text)).toEqual({ value });
        expect(messageOf(copy(joi[type]().valid(listed)), other)).toMatch(/must be/);
        expect(messageOf(copy(joi[type]().invalid(listed)), text)).toMatch(/invalid value/);
      }
      expect(copy(joi[type]().allow("", null)).validate("")).toEqual({ value: "" });
      expect(copy(joi[type]().default(value)).validate(undefined).value).toBe(value);
      expect(copy(joi[type]().failover(value)).validate("soon").value).toBe(value);
    }
  });
});
