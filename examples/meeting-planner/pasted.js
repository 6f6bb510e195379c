/** Reads a pasted time. What the text leaves out stays as the plan has it. */

import { DateOnly, DateTime, toDateOnly, toDateTime, toTimeOnly } from "zonewise";
import { cityNamesOf, countryNamesOf, fold } from "./places.js";
import { isPlannable, startingAt, startOf } from "./plan.js";

/** The most words in the name of a place, as in "Rio de Janeiro". */
const MAX_NAME_WORDS = 3;

/** Drops what invitations put around a time: "When:", and Zoom's "(US and Canada)". */
const withoutLabels = (text) =>
  text.replace(/^(when|time|date):\s*|\s*\(US (and|&) Canada\)$/gi, "");

/** Splits "3pm London time" into "3pm" and London's zone, if one place of the plan is called so. */
function splitPlace(text, { places }) {
  const words = text.replace(/\s+time$/i, "").split(/\s+/);
  for (let count = Math.min(MAX_NAME_WORDS, words.length - 1); count > 0; count--) {
    const name = fold(words.slice(-count).join(" "));
    const zones = places
      .map(({ zone }) => zone)
      .filter((zone) => [...cityNamesOf(zone), ...countryNamesOf(zone)].map(fold).includes(name));
    const rest = words.slice(0, -count).join(" ");
    if (zones.length === 1) return { rest: rest.replace(/,?(\s+in)?$/i, ""), zone: zones[0] };
  }
  return { rest: text };
}

/** "BST" or "IST" means nothing alone, but does if the places that are called so agree. */
function timeIn(text, zones, options) {
  const [first, ...others] = zones.map((zone) => toDateTime(text, { ...options, zone }));
  const found = others.filter((time) => time.isValid);
  const isAgreed = found.length > 0 && found.every((time) => +time === +found[0]);
  return first.isValid || !isAgreed ? first : found[0];
}

const nearestTo = (target, times) =>
  [...times].sort((a, b) => Math.abs(a - target) - Math.abs(b - target))[0];

/** A time without a date stays on the host's day, which may be another day where it was said. */
function onPlanDay(text, plan, read) {
  const times = [0, -1, 1].map((days) =>
    read(`${DateOnly.fromISO(plan.date).plus({ days })} ${text}`),
  );
  return times.find((time) => time.toISODate() === plan.date) ?? times[0];
}

/** A date without a year is the one nearest to the plan's, among those that are not in the past. */
function inLikeliestYear(plan, readInYear) {
  const start = startOf(plan);
  const today = DateTime.local({ zone: start.zone }).startOf("day");
  const years = [today.year, today.year + 1, start.year - 1, start.year, start.year + 1];
  const times = years.map(readInYear);
  const valid = times.filter((time) => time.isValid);
  const coming = valid.filter((time) => time >= today);
  return nearestTo(start, coming.length ? coming : valid) ?? times[0];
}

/** The meeting's start by this text, with day and month in this order. It may be invalid. */
function startBy(pasted, plan, order) {
  const { rest: text, zone } = splitPlace(withoutLabels(pasted), plan);
  const zones = zone ? [zone] : plan.places.map((place) => place.zone);
  const start = startOf(plan);
  const options = { locale: start.locale, order };
  const read = (whole, year) => timeIn(whole, zones, { ...options, year }).setZone(start.zone);

  const asTimeAlone = onPlanDay(text, plan, read);
  if (asTimeAlone.isValid && toTimeOnly(text, options).isValid) return asTimeAlone;

  return inLikeliestYear(plan, (year) => {
    const day = toDateOnly(text, { ...options, year });
    const isDateAlone = day.isValid && !toTimeOnly(text, { ...options, year }).isValid;
    return isDateAlone ? startOf({ ...plan, date: day.toISODate() }) : read(text, year);
  });
}

/** The library's explanations are for programmers, so each reason gets words for everyone. */
function problemWith(text, { invalidReason }) {
  const quoted = `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
  switch (invalidReason) {
    case null:
      return "Pick a year from 1970 to 9990.";
    case "unit out of range":
      return `There is no such date or time as ${quoted}.`;
    case "mismatched weekday":
      return `The weekday in ${quoted} does not match its date.`;
    default:
      return (
        `Could not read ${quoted}. Give only the start, such as “6 May 2027, 4pm CEST” or “3pm”. ` +
        "For “3pm London time”, or letters with several meanings such as IST, add the place first."
      );
  }
}

/**
 * Gives the `meanings` of the text, each with its `start` and the `fields` of the plan that it
 * changes. "05/06/2027" has two. With none, `problem` says why.
 */
export function readPasted(text, plan) {
  const starts = ["DMY", "MDY"].map((order) => startBy(text, plan, order));
  const meanings = starts
    .filter(isPlannable)
    .filter((start, index, all) => index === 0 || +start !== +all[0])
    .map((start) => ({ start, fields: startingAt(start) }));
  return { meanings, problem: meanings.length ? "" : problemWith(text, starts[0]) };
}
