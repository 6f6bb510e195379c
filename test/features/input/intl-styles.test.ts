import { toDateTime, toTimeOnly } from "zonewise";

const MOST_USED = (
  "en-US en-GB en-IN en-CA zh-CN zh-TW es-ES es-MX hi ar ar-EG ar-SA bn pt-BR pt-PT ru ja pa de " +
  "jv ko fr fr-CA te mr tr ta vi ur it fa gu pl uk ml kn or my th am ro nl id ms fil sw ha yo uz " +
  "az kk ne si km el cs hu sv he da fi nb"
).split(" ");

// Offsets of both signs, of half an hour and of zero, and zones that some locales abbreviate.
const ZONES = ["America/New_York", "Asia/Kolkata", "Europe/Berlin", "UTC", "Asia/Jakarta"];

/** Every month and hour comes up in each locale. */
const instantAt = (step) =>
  Date.UTC(2022 + (step % 5), step % 12, 1 + ((step * 5) % 28), (step * 7) % 24, step % 60);

test.each(MOST_USED)("every date style and time style of %s is read", (locale) => {
  const wrong = [];
  let step = 0;
  for (const dateStyle of ["full", "long", "medium", "short"]) {
    for (const timeStyle of ["short", "medium", "long"]) {
      const zone = ZONES[(step / 8) % ZONES.length];
      const formatter = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: zone });
      for (let count = 0; count < 8; count++) {
        const epochMs = instantAt(step++) + (timeStyle === "short" ? 0 : count * 7000);
        const text = formatter.format(epochMs);
        const read = toDateTime(text, { locale, zone });
        if (+read !== epochMs) wrong.push(read.invalidExplanation ?? `${text}: ${read}`);
      }
    }
  }
  for (const timeStyle of ["short", "medium", "long"]) {
    const formatter = new Intl.DateTimeFormat(locale, { timeStyle, timeZone: "Asia/Kolkata" });
    for (const hour of [0, 9, 12, 19]) {
      const text = formatter.format(Date.UTC(2024, 0, 2, hour - 5, 5 - 30));
      const read = toTimeOnly(text, { locale });
      if (read.hour !== hour || read.minute !== 5) wrong.push(`${text}: ${read}`);
    }
  }
  expect(wrong.slice(0, 3)).toEqual([]);
});
