/** Reads a pasted time. What the text leaves out stays as the plan has it. */

import { toDateOnly, toDateTime, toTimeOnly } from "zonewise";
import { isPlannable, startingAt, startOf } from "./plan.js";

/** "BST" or "IST" means nothing alone, but does if the places that are called so agree. */
function timeIn(text, { places }, options) {
  const [host, ...others] = places.map(({ zone }) => toDateTime(text, { ...options, zone }));
  const found = others.filter((time) => time.isValid);
  const isAgreed = found.length > 0 && found.every((time) => +time === +found[0]);
  return host.isValid || !isAgreed ? host : found[0].setZone(places[0].zone);
}

/** The library's advice on options is for programmers. */
function problemOf({ invalidExplanation }) {
  const cause = invalidExplanation?.replace(/[;:,][^;:,]* option .*/, "");
  return cause ? `${cause[0].toUpperCase()}${cause.slice(1)}.` : "Pick a year from 1970 to 9990.";
}

/** Gives the `fields` of the plan that the text changes, or else a `problem`. */
export function readPasted(text, plan) {
  const start = startOf(plan);
  const { locale } = start;
  // A date with no year is the one within six months of the plan's.
  const day = toDateOnly(text, { locale, year: start.year });
  const year = start.year + (day.isValid ? Math.round((start.month - day.month) / 12) : 0);
  const hasTime = toTimeOnly(text, { locale, year }).isValid;
  const onPlanDay = timeIn(`${plan.date} ${text}`, plan, { locale });
  const time = hasTime && onPlanDay.isValid ? onPlanDay : timeIn(text, plan, { locale, year });
  if (!isPlannable(time)) return { problem: problemOf(time) };
  const isDateAlone = day.isValid && !hasTime && +time === +time.startOf("day");
  return { fields: isDateAlone ? { date: time.toISODate(), later: false } : startingAt(time) };
}
