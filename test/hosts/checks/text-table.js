const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const OTHERS =
  "en-GB en-CA en-IN fr-CA de-CH es-MX pt-PT ar-EG ar-SA zh-TW zh-HK sr-Latn fil haw ksh yue " +
  "ja-u-ca-japanese zh-u-nu-hanidec en-u-hc-h24 hi-u-nu-deva ff-Adlm ccp";
const ZONES = ["America/New_York", "Asia/Kolkata", "America/Chihuahua", "Europe/Dublin"];

const MORE_STYLES = [
  { dateStyle: "full", timeStyle: "full" },
  { dateStyle: "short", timeStyle: "short" },
  { year: "numeric", month: "short" },
  { year: "numeric", month: "numeric" },
  { year: "2-digit", month: "narrow", era: "short" },
  { month: "long" },
  { weekday: "long" },
  { hour: "numeric", dayPeriod: "long" },
  { minute: "numeric", second: "numeric", fractionalSecondDigits: 2 },
];

/** Text that is looked up is exactly that of `Intl`, in every language that the host has. */
export default function textTable({ zonewise: { DateTime }, check }) {
  const presets = Object.getOwnPropertyNames(DateTime).filter((name) => /^(DATE|TIME)/.test(name));
  const styles = [...presets.map((name) => DateTime[name]), ...MORE_STYLES];
  let seed = 20240506;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

  // Half of the instants are on the hour, and all lie in few days, so that entries are used again.
  const days = Array.from({ length: 5 }, (_, index) =>
    Date.UTC(1925 + index * 33, index * 5, 28 + index),
  );
  const instant = () =>
    days[Math.floor(random() * days.length)] +
    Math.floor(random() * 24) * 3_600_000 +
    (random() < 0.5 ? 0 : Math.floor(random() * 3_600_000));

  Intl.DateTimeFormat.supportedLocalesOf([...PAIRS, ...OTHERS.split(" ")]).forEach(
    (locale, index) => {
      const zone = ZONES[index % ZONES.length];
      const wrong = [];
      for (const style of styles) {
        const intl = new Intl.DateTimeFormat(locale, { ...style, timeZone: zone });
        // V8 aborts on the parts of a few patterns, none of them a preset's in a Gregorian calendar.
        const hasParts =
          !MORE_STYLES.includes(style) && intl.resolvedOptions().calendar === "gregory";
        for (let count = 0; count < 12; count++) {
          const time = DateTime.fromMillis(instant(), { zone, locale });
          const [ours, theirs] =
            hasParts && count % 4 === 3
              ? [time.toLocaleParts(style), intl.formatToParts(+time)].map((parts) =>
                  // Bun calls a week year "unknown". To us it is a year.
                  parts
                    .map(({ type, value }) => `${type.replace("unknown", "year")}=${value}`)
                    .join(),
                )
              : [time.toLocaleString(style), intl.format(+time)];
          if (ours !== theirs) wrong.push(`${ours} for ${theirs}`);
        }
      }
      check(`text from the table in ${locale}`, () => wrong.slice(0, 3).join("; "), "");
    },
  );
}
