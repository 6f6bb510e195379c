import { DateTime } from "zonewise";

const time = DateTime.utc(2025, 7, 1);
const read = (text, locale) => DateTime.fromFormat(text, "yyyy-MM-dd", { locale }).toISODate();

test.each(["th-u-nu-latn", "fa-u-nu-latn", "th-u-hc-h23", "ps-U-NU-LATN", "ca-u-nu-latn"])(
  "%s names no calendar, so its tokens are Gregorian",
  (locale) => {
    expect(time.toFormat("yyyy-MM-dd", { locale })).toBe("2025-07-01");
    expect(read("2025-07-01", locale)).toBe("2025-07-01");
    expect(time.setLocale(locale).toLocaleString()).toBe(
      new Intl.DateTimeFormat(locale, { timeZone: "UTC" }).format(+time),
    );
  },
);

test.each(["en-u-ca-persian", "en-u-nu-latn-ca-persian", "en-US-U-CA-PERSIAN"])(
  "%s reads the calendar that it writes",
  (locale) => {
    expect(time.toFormat("yyyy-MM-dd", { locale })).toBe("1404-04-10");
    expect(read("1404-04-10", locale)).toBe("2025-07-01");
  },
);

test.each(["th-th-u-nu-thai", "en-us-u-ca-persian", "de-x-private", "de-u-hc-h12-x-private"])(
  "%s means the same in capitals",
  (tag) => {
    const write = (locale) => time.toFormat("d MMMM y, FFFF", { locale });
    expect(write(tag.toUpperCase())).toBe(write(tag));
  },
);
