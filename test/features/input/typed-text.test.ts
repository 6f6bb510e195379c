import fc from "fast-check";
import { DateTime, Settings, toDateOnly, toDateTime } from "zonewise";
import { instantIn, LOCALES } from "../../support/samples";

const SPELLINGS = {
  "2024-05-06T07:08:09.000Z": [
    "2024-05-06 07:08:09",
    "\ufeff  2024-05-06T07:08:09Z\r\n",
    "2024-05-06 09:08:09+02",
    "2024-05-06 09:08:09 +0200 CEST",
    "2024-05-06 04:08:09 -0300 -03",
    "2024-05-06 07:08:09 +0000 UTC m=+0.000012",
    "Mon May 06 2024 09:08:09 GMT+0200 (Central European Summer Time)",
    "06/May/2024:09:08:09 +0200",
    "[06/May/2024:00:08:09 -0700]",
    "Mon, 06 May 2024 07:08:09 GMT",
    "Mon, 06 May 2024 01:08:09 CST",
    "Monday, 06-May-24 07:08:09 GMT",
    "2024-05-06T02:08:09−05:00",
    "2024-05-06 16:08:09 Asia/Tokyo",
    "2024-05-06 09:08:09+02:00[Europe/Paris]",
    "Mon May  6 09:08:09 CEST 2024",
    "Mon 06 May 2024 03:08:09 AM edt",
    "Mon May 6 02:08:09 2024 -0500",
    "Mon May 06 07:08:09 +0000 2024",
    "2024:05:06 07:08:09",
    "2024-05-06-07.08.09.000000",
    "06-MAY-24 07.08.09.000000 AM",
    "May  6 2024  7:08:09:000AM",
    "06MAY2024:07:08:09",
    "2024-05-06 07:08:09,000",
    "20240506070809",
    "20240506_070809",
    "2024-05-06t07:08:09z",
    "2024-05-06 12:38:09 UTC+5:30",
    '"2024-05-06 07:08:09"',
    '="2024-05-06 07:08:09"',
    "2024\u201105\u201106\u00a007:08:09",
    "2024年5月6日 7時8分9秒",
    "2024년 5월 6일 오전 7:08:09",
    "7:08:09 am, 6 May 2024",
  ],
  "2024-05-06T00:00:00.000Z": [
    ...[
      "2024/5/6",
      "6 May 2024",
      "06-MAY-2024",
      "6-May-24",
      "２０２４－０５－０６",
      "٢٠٢٤/٠٥/٠٦",
      "20240506",
      "'2024.05.06",
    ],
    ...[
      "Monday the 6th of May, 2024",
      "2024 May 6",
      "6. Mai 2024",
      "6 de mayo de 2024",
      "6 мая 2024 г.",
      "6 MAGGIO 2024",
    ],
    ...[
      "2024-05-06Z",
      "2024-W19-1",
      "May 6 2024 12 am",
      "6 May 2024, midnight",
      "6 May 2024 12:00 midnight",
      "2024年5月6日(月)",
    ],
  ],
  "2024-05-06T19:08:00.000Z": [
    "May 6th, 2024 at 7:08 pm",
    "7:08 PM · May 6, 2024",
    "6 May 2024 • 19:08",
    "may 6 2024 7:08\u202fP.M.",
    "6 de mayo de 2024 a las 7:08 p. m.",
    "٦ مايو ٢٠٢٤ ٧:٠٨ م",
    "6 May 2024 7.08pm",
    "6 mai 2024 à 19h08",
    "am 6. Mai 2024 um 19:08 Uhr",
    "19:08",
    "7:08 PM",
  ],
  "2024-12-25T00:00:00.000Z": ["25/12/2024", "12/25/2024", "25.12.2024", "25 decembre 2024"],
  "2024-09-01T00:00:00.000Z": ["Sept 2024", "09/2024", "1er sept. 2024", "2024/9"],
  "-000043-03-15T00:00:00.000Z": ["0044-03-15 BC"],
};

describe.each(Object.entries(SPELLINGS))("%s is read from", (expected, texts) => {
  test.each(texts)("%j", (text) => {
    const time = toDateTime(text);
    expect(time.invalidExplanation ?? time.toISO()).toBe(expected);
  });
});

test.each([
  ["06.05.2024 19:08", { locale: "de" }, "2024-05-06T19:08"],
  ["lundi 6 mai 2024", { locale: "fr" }, "2024-05-06T00:00"],
  ["mar, 5 mar 2024", { locale: "es" }, "2024-03-05T00:00"],
  ["mar, 5/3/2024 10:00", { locale: "es" }, "2024-03-05T10:00"],
  ["6.5.2024 19.08", { locale: "fi" }, "2024-05-06T19:08"],
  ["5/6/24 7:08 PM", { locale: "en-US" }, "2024-05-06T19:08"],
  ["25/12/2024", { locale: "en-US" }, "2024-12-25T00:00"],
  ["5/6/2024", { order: "MDY" }, "2024-05-06T00:00"],
  ["5/6/2024", { order: "DMY", locale: "en-US" }, "2024-06-05T00:00"],
  ["24/5/6", { order: "YMD" }, "2024-05-06T00:00"],
  ["2024/5/6", { order: "DMY" }, "2024-05-06T00:00"],
  ["06052024", { order: "DMY" }, "2024-05-06T00:00"],
  ["6/5/2567", { locale: "th" }, "2024-05-06T00:00"],
  ["6/5/2024", { locale: "th" }, "2024-05-06T00:00"],
  ["۱۴۰۳/۲/۱۷", { locale: "fa" }, "2024-05-06T00:00"],
  ["2024-05-06 12:38 IST", { zone: "Asia/Kolkata" }, "2024-05-06T07:08"],
  ["2024-11-03 1:30 Eastern Standard Time", { zone: "America/New_York" }, "2024-11-03T06:30"],
])("%j with %j", (text, options, expected) => {
  const time = toDateTime(text, options);
  expect(time.invalidExplanation ?? time.toUTC().toISO().slice(0, 16)).toBe(expected);
});

test.each([
  ["05/06/2024", /2024-06-05 or 2024-05-06/],
  ["25/12/24", /2024-12-25 or 2025-12-24/],
  ["6 listopad 2024", /2024-11-06 or 2024-10-06|2024-10-06 or 2024-11-06/],
  ["31 April 2024", /day .* 30, not 31/],
  ["31/04/2024", /day .* 30, not 31/],
  ["2024-05-06 07:08 IST", /"IST" names no single zone/],
  ["2024-05-06 07:08 CST", /"CST" names no single zone/],
  ["2024-05-06 or so", /"or so" is not understood/],
  ["2024-05-06 07:08 or so", /"or so"/],
  ["2024-05-06 07:08 maybe", /"maybe"/],
  ["2024-05-06 07:08 Mars/Base", /no zone "Mars\/Base"/],
  ["Tuesday 6 May 2024", /is a Monday/],
  ["May 6", /a year/],
  ["5/6/202", /a year/],
  ["6 May June 2024", /more than one month/],
  ["45418", /bare number/],
  ["060512", /bare number/],
  ["1714979289", /bare number/],
  ["6 May 2024 25:00", /hour/],
  ["6 May 2024 17:00 AM", /hour/],

  ["2024-05-06 07:08 +02:00 +03:00", /"\+03:00" is not understood/],
  ["2024-05-06 07:08 -25:00", /"-25:00" is not understood/],
  ["6-8 May 2024", /"2024" is not understood/],
  ["2024-05-06-05:00", /not understood/],
  ["6 May 2024 2025", /"2025" is not understood/],
  ["6 May 2024 am", /no hour/],
  ["-0044-03-15", /not understood/],
  ["2024-05-06 10:00 +0200 EST", /not the offset/],
  [" ", /empty/],
])("%j is invalid and says why", (text, cause) => {
  expect(toDateTime(text).invalidExplanation).toMatch(cause);
  if (!/ST$|Mars/.test(text)) expect(toDateOnly(text).invalidExplanation).toMatch(cause);
});

test("an order is kept to, and no default locale settles one", () => {
  expect(toDateTime("25/12/2024", { order: "MDY" }).invalidReason).toBe("unit out of range");
  Settings.defaultLocale = "de";
  expect(toDateTime("05/06/2024").invalidReason).toBe("ambiguous date");
  for (const locale of ["qaa", ["qaa"]])
    expect(toDateTime("05/06/2024", { locale }).invalidReason).toBe("ambiguous date");
});

test.each(LOCALES)("what presets write in %s is read in that locale", (locale) => {
  const wrong = [];
  for (const ms of fc.sample(instantIn(1975, 2050), 4)) {
    const time = DateTime.fromMillis(ms).startOf("minute");
    for (const style of [DateTime.DATETIME_SHORT, DateTime.DATETIME_MED_WITH_SECONDS]) {
      const text = time.toJSDate().toLocaleString(locale, { ...style, timeZone: "UTC" });
      const read = toDateTime(text, { locale });
      if (+read !== +time) wrong.push(`${text}: ${read.invalidExplanation ?? read}`);
    }
  }
  expect(wrong.slice(0, 2)).toEqual([]);
});

test.each([
  ["17-Oct-25", { locale: "en-CA" }, "2025-10-17T00:00:00"],
  ["17-Oct-25", { locale: "ja" }, "2025-10-17T00:00:00"],
  ["17-Oct-25", { locale: "hu" }, "2025-10-17T00:00:00"],
  ["17-Oct-25", { locale: "th" }, "2025-10-17T00:00:00"],
  ["25-Oct-17", { order: "YMD" }, "2025-10-17T00:00:00"],
  ["12-okt-25", { locale: "sv-SE" }, "2025-10-12T00:00:00"],
  ["25. nov. 17.", { locale: "hu" }, "2025-11-17T00:00:00"],
  ["Oct 17, 25", { locale: "en-CA" }, "2025-10-17T00:00:00"],
  ["Oct '25", {}, "2025-10-01T00:00:00"],
  ["17/10-25", { locale: "sv" }, "2025-10-17T00:00:00"],
  ["2025.10", { locale: "ja" }, "2025-10-01T00:00:00"],
  ["1.22.19", { order: "MDY" }, "2019-01-22T00:00:00"],
  ["2025.10", { order: "YMD" }, "2025-10-01T00:00:00"],
  ["2025-10-17 09:00-05:00", {}, "2025-10-17T14:00:00"],
  ["2025-10-17 10:30-03:30", {}, "2025-10-17T14:00:00"],
  ["2025-10-17 09:00-08", {}, "2025-10-17T17:00:00"],
  ["17-10/2025", {}, "2025-10-17T00:00:00"],
  ["17.10-2025", {}, "2025-10-17T00:00:00"],
  ["1066", {}, "1066-01-01T00:00:00"],
  ["2500", {}, "2500-01-01T00:00:00"],
  ["15 June 1215", {}, "1215-06-15T00:00:00"],
  ["17 Oct 0930 AD", {}, "0930-10-17T00:00:00"],
  ["1 Jan 0001", {}, "0001-01-01T00:00:00"],
  ["17 Oct 2025 930pm", {}, "2025-10-17T21:30:00"],
  ["17 באוקטובר 2025", {}, "2025-10-17T00:00:00"],
  ["17 ตุลาคม 2568", {}, "2025-10-17T00:00:00"],
  ["17 ต.ค. 68", { locale: "en-GB" }, "2025-10-17T00:00:00"],
  ["17 ตุลาคม 2025", {}, "2025-10-17T00:00:00"],
  ["99991231", {}, "9999-12-31T00:00:00"],
  ["14921012", {}, "1492-10-12T00:00:00"],
  ["17/10/68", { locale: "th-TH" }, "2025-10-17T00:00:00"],
  ["29/2/67", { locale: "th-TH" }, "2024-02-29T00:00:00"],
  ["17/10/25", { locale: "th-u-ca-buddhist" }, "1982-10-17T00:00:00"],
  ["17/10/25", { locale: "th-u-ca-gregory" }, "2025-10-17T00:00:00"],
  ["25681017", { locale: "th" }, "2025-10-17T00:00:00"],
  ["04/7/25", { locale: "fa" }, "2025-10-17T00:00:00"],
  ["٢٥/٤/١٤٤٧ هـ", { locale: "ar-SA" }, "2025-10-17T00:00:00"],
  ["25 ربيع الآخر 1447", { locale: "ar-SA" }, "2025-10-17T00:00:00"],
  ["17 أكتوبر 2025 م", { locale: "ar" }, "2025-10-17T00:00:00"],
  ["令和7年10月17日", { locale: "ja-JP" }, "2025-10-17T00:00:00"],
  ["令和元年5月1日", {}, "2019-05-01T00:00:00"],
  ["H31.4.30", { locale: "ja" }, "2019-04-30T00:00:00"],
  ["民國114年10月17日", { locale: "zh-TW" }, "2025-10-17T00:00:00"],
  ["114/10/17", { locale: "zh-TW" }, "2025-10-17T00:00:00"],
  ["15 March 44 BC", {}, "-000043-03-15T00:00:00"],
  ["24 August 79 AD", {}, "0079-08-24T00:00:00"],
  ["17OCT22:14:30:00", {}, "2022-10-17T14:30:00"],
  ["17OCT25:09:08:07", {}, "2025-10-17T09:08:07"],
  ["2025 Oct 17 - 21:30", {}, "2025-10-17T21:30:00"],
  ["2025-10-17_15-04-05", {}, "2025-10-17T15:04:05"],
  ["10/17/2025 3:30p", { locale: "en-US" }, "2025-10-17T15:30:00"],
  ["Oct 17 2025, 8 in the evening", {}, "2025-10-17T20:00:00"],
  ["/Date(1760713445000)/", {}, "2025-10-17T15:04:05"],
  ["\\/Date(1760713445000+0200)\\/", {}, "2025-10-17T15:04:05"],
  ["D:20251017150405+02'00'", {}, "2025-10-17T13:04:05"],
  ["17. Mrz 25", { locale: "de-DE" }, "2025-03-17T00:00:00"],
  ["17.фев.25", { locale: "ru-RU" }, "2025-02-17T00:00:00"],
  ["17 Mar 2025", { locale: "fi" }, "2025-03-17T00:00:00"],
  ["17 października 2025 r.", { locale: "pl-PL" }, "2025-10-17T00:00:00"],
  ["17 жовтня 2025 року", { locale: "uk-UA" }, "2025-10-17T00:00:00"],
  ["17 tháng 10 năm 2025", { locale: "vi-VN" }, "2025-10-17T00:00:00"],
  ["ngày 07 tháng 05 năm 2025", { locale: "vi" }, "2025-05-07T00:00:00"],
  ["17 de octubre de 2025 a las 15:30 horas", { locale: "es-ES" }, "2025-10-17T15:30:00"],
  ["17 Oktober 2025 pukul 15.30", { locale: "ms-MY" }, "2025-10-17T15:30:00"],
  ["2025年10月17日晚上8点30分", { locale: "zh-CN" }, "2025-10-17T20:30:00"],
  ["2025年10月17日凌晨2点05分", { locale: "zh-CN" }, "2025-10-17T02:05:00"],
  ["2025年10月17日中午1点半", {}, "2025-10-17T13:30:00"],
  ["الإثنين 13 أكتوبر 2025", { locale: "ar-EG" }, "2025-10-13T00:00:00"],
  ["9 জানুয়ারী 2026", { locale: "bn-BD" }, "2026-01-09T00:00:00"],
  ["17 ตุลาคม 2568 เวลา 15 นาฬิกา 04 นาที 05 วินาที GMT+7", { locale: "th-TH" }, "2025-10-17T08:04:05"],
  ["۲۵ مهر ۱۴۰۴ ساعت ۱۱:۳۴:۰۵ (\u200e+۳:۳۰ گرینویچ)", { locale: "fa-IR" }, "2025-10-17T08:04:05"],
  ["Oct  7 15:04:05", { year: 2025 }, "2025-10-07T15:04:05"],
  ["6-May", { year: 2025 }, "2025-05-06T00:00:00"],
  ["6 May 2024", { year: 2025 }, "2024-05-06T00:00:00"],
  ["10-17 15:04:05", { year: 2025 }, "2025-10-17T15:04:05"],
  ["5/6", { year: 2025, order: "YMD" }, "2025-05-06T00:00:00"],
  ["10月17日", { year: 2025 }, "2025-10-17T00:00:00"],
  ["17. Oktober, 19.00 Uhr", { year: 2025 }, "2025-10-17T19:00:00"],
])("%j with %j is %s", (text, options, expected) => {
  const time = toDateTime(text, options);
  expect(time.invalidExplanation ?? time.toISO()).toBe(`${expected}.000Z`);
});

test("a year that is no year throws", () => {
  for (const year of [0, 2025.5, "2025", NaN]) {
    expect(() => toDateTime("6 May", { year })).toThrow(/year to be a whole number/);
  }
});
