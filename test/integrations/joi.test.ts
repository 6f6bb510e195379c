import Joi18 from "joi";
import Joi17 from "joi17";
import { DateOnly, DateTime, Settings } from "zonewise";
import { anyDate, dateOnly, dateTime } from "../../src/integrations/joi";

describe.each([Joi17, Joi18].map((Joi) => [Joi.version, Joi.extend(dateOnly, dateTime, anyDate)]))(
  "on Joi %s",
  (_, joi) => {
    const messageOf = (schema, input) => schema.validate(input).error?.message;
    const [day, time] = [DateOnly.fromISO("2020-07-19"), DateTime.utc(2020, 7, 19, 9, 30)];

    test.each([
      ["dateOnly", "2020-07-19", day],
      ["dateOnly", day, day],
      ["dateTime", "2020-07-19T09:30Z", time],
      ["dateTime", "2020-07-19 11:30:00 +02:00", time],
      ["dateTime", time.toJSDate(), time],
      ["anyDate", "2020-07-19", day],
      ["anyDate", "2020-07-19 09:30", time],
    ])("%s takes %s", (type, input, expected) => {
      expect(joi[type]().validate(input)).toEqual({ value: expected });
      expect(joi[type]().raw().validate(input).value).toBe(input);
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
  },
);
