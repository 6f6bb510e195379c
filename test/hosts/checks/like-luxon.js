import * as luxon from "luxon";

const MS = Date.UTC(2024, 4, 6, 7, 8, 9);
const zone = "America/New_York";
const time = ({ DateTime }, locale) => DateTime.fromMillis(MS, { zone, locale });
const readBack = (format, locale) => (library) =>
  +library.DateTime.fromFormat(time(library, locale).toFormat(format), format, { zone, locale });
const later = (library, locale) => time(library, locale).plus({ days: 2 });

/** Calls that need locale data, and what each gives on a complete host. */
const CALLS = [
  [(library) => time(library, "de").toFormat("cccc, d. MMMM y"), "Montag, 6. Mai 2024"],
  [(library) => time(library, "pt").toFormat("EEEE d MMMM"), "segunda-feira 6 maio"],
  [(library) => time(library, "ru").toFormat("MMMM LLLL"), "мая май"],
  [(library) => time(library, "ar-EG").toFormat("dd"), "٠٦"],
  [(library) => time(library, "en-u-nu-deva").toFormat("dd"), "०६"],
  [(library) => time(library, "en-US").toFormat("D"), "5/6/2024"],
  [(library) => time(library, "de").toFormat("DDD"), "6. Mai 2024"],
  [(library) => time(library, "en-US").offsetNameShort, "EDT"],
  [(library) => time(library, "en-US").offsetNameLong, "Eastern Daylight Time"],
  [(library) => time(library, "en-US").setZone("Asia/Tokyo").toFormat("ZZZZ"), "GMT+9"],
  [(library) => time(library, "de").setZone("UTC+5:30").toFormat("F"), "6.5.2024, 12:38:09"],
  [(library) => time(library, "en-US").toLocaleParts()[0].type, "month"],
  [(library) => time(library, "en-US").resolvedLocaleOptions().outputCalendar, "gregory"],
  [(library) => time(library, "en-US").resolvedLocaleOptions().numberingSystem, "latn"],
  [(library) => time(library, "en-u-ca-buddhist").toFormat("yyyy"), "2567"],
  [(library) => time(library, "en-US").localWeekday, 2],
  [(library) => time(library, "he").plus({ days: 4 }).isWeekend, true],
  [(library) => library.Info.months("long", { locale: "fr" })[7], "août"],
  [(library) => library.Info.weekdays("short", { locale: "fr" })[0], "lun."],
  [(library) => library.Info.eras("long", { locale: "en" })[1], "Anno Domini"],
  [(library) => library.Info.features().relative, true],
  [readBack("d MMMM y HH:mm:ss", "de"), MS],
  [readBack("d MMMM y h:mm:ss a", "es"), MS],
  [readBack("dd MM y HH:mm:ss", "ar-EG"), MS],
  [readBack("F", "de"), MS],
  [readBack("D TT", "en-US"), MS],
  ...[
    ["en", "in 2 days", "2 hours, 1 minute"],
    ["fr", "dans 2 jours", "2\xa0heures, 1 minute"],
  ].flatMap(([locale, relative, length]) => [
    [(library) => later(library, locale).toRelative({ base: time(library) }), relative],
    [({ Duration }) => Duration.fromObject({ hours: 2, minutes: 1 }, { locale }).toHuman(), length],
  ]),
  [
    (library) =>
      time(library, "en")
        .plus({ days: 1 })
        .toRelativeCalendar({ base: time(library) }),
    "tomorrow",
  ],
  [
    ({ Duration }) =>
      Duration.fromMillis(-90_000).toFormat("m:ss", { signMode: "negativeLargestOnly" }),
    "-1:30",
  ],
  [
    (library) => time(library, "en-US").until(later(library)).toLocaleString().replace(/\s/g, ""),
    "5/6/2024–5/8/2024",
  ],
];

/** Gives `undefined` for an error, an invalid value, or text with `null` in place of a name. */
function attempt(call, library) {
  try {
    const answer = call(library);
    return /NaN|null/.test(answer) ? undefined : answer;
  } catch {
    return undefined;
  }
}

/** What a host lacks costs at most what it costs in Luxon: the answer is right, or is Luxon's. */
export default function likeLuxon({ zonewise, check }) {
  CALLS.forEach(([call, right], index) => {
    const theirs = attempt(call, luxon);
    if (theirs === undefined) return;
    const expected = attempt(call, zonewise) === right ? right : theirs;
    check(`call ${index}, for ${right}`, () => call(zonewise), expected);
  });
}
