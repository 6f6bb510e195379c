import fc from "fast-check";

export const HARD_ZONES = [
  "Australia/Lord_Howe",
  "Pacific/Apia",
  "America/Havana",
  "America/Santiago",
  "America/Nuuk",
  "Africa/Casablanca",
  "Africa/Monrovia",
];

export const ZONES = [
  ...HARD_ZONES,
  ..."America/New_York America/Sao_Paulo Europe/London Europe/Berlin Asia/Kolkata".split(" "),
  ..."Asia/Kathmandu Asia/Tokyo Asia/Tehran Pacific/Chatham utc UTC+3 UTC-8 UTC+5:30".split(" "),
];

export const LOCALES = (
  "en-US en-GB en-IN de fr fr-CA es es-MX pt-BR it nl sv da nb fi pl cs hu ro bg ru uk el tr he " +
  "ar-EG ar-SA fa ur hi bn mr ne ta th my vi id ja ko zh-CN zh-TW sw am ka"
).split(" ");

export const UNITS = "year quarter month week day hour minute second millisecond".split(" ");

export const oneOf = (...values) => fc.constantFrom(...values);

/** A record in which each key may be absent. */
export const someOf = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });

export const between = (min, max) => fc.integer({ min, max });

/** Evenly spread instants. Left alone, fast-check would crowd them at the ends of the range. */
export const instantIn = (fromYear, toYear) =>
  fc.noBias(between(new Date(0).setUTCFullYear(fromYear), new Date(0).setUTCFullYear(toYear)));

export const presetsOf = (DateTime) =>
  Object.getOwnPropertyNames(DateTime).filter((name) => /^(DATE|TIME)/.test(name));
