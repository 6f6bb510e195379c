/** The table of coming dates, with a line above each one that a change of clocks moves. */

import { DateTime, toHTMLDateTime } from "zonewise";
import { byId, element, setText } from "./dom.js";
import { isAtWork } from "./hours.js";
import { meetingAt } from "./plan.js";
import { occurrencesOf, recurrenceOf, seriesOf } from "./series.js";
import { cityOf, clockText, dayText, lengthText, lettersOf, listText } from "./words.js";

const span = (className, text) => element("span", { className }, text);

const shiftText = (minutes) => `${lengthText(minutes)} ${minutes < 0 ? "earlier" : "later"}`;

/** One sentence for all the places that `describe` says the same of. */
function sentences(views, describe, write) {
  const groups = new Map();
  for (const view of views) {
    const text = describe(view);
    if (text) groups.set(text, [...(groups.get(text) ?? []), cityOf(view.place.zone)]);
  }
  return [...groups].map(([text, cities]) => write(text, listText(cities))).join(" ");
}

function noteRow(views) {
  const causes = sentences(
    views,
    ({ change }) => change && `${change.minutes > 0 ? "forward" : "back"} on ${dayText(change.at)}`,
    (text, cities) => `Clocks go ${text} in ${cities}.`,
  );
  const effects = sentences(
    views,
    ({ move }) => move && shiftText(move),
    (text, cities) => `The meeting moves ${text} in ${cities}.`,
  );
  const cell = element("td", { colSpan: views.length + 1 }, causes, " ", element("b", {}, effects));
  return element("tr", { className: "note" }, cell);
}

function cellFor({ place, time, shift }, hostTime, plan) {
  const isOtherDay = time.toISODate() !== hostTime.toISODate();
  const text = isOtherDay ? `${time.weekdayShort} ${clockText(time)}` : clockText(time);
  return element(
    "td",
    { className: shift ? "shifted" : "" },
    span("city", `${cityOf(place.zone)} `),
    element("time", { dateTime: toHTMLDateTime(time), dir: "auto" }, text),
    " ",
    element("abbr", { dir: "ltr" }, lettersOf(time)),
    " ",
    shift ? span("shift", shiftText(shift)) : "",
    " ",
    isAtWork(meetingAt(time, plan), place) ? "" : span("off", "outside hours"),
  );
}

function rowsFor(views, plan) {
  const hostTime = views[0].time;
  const date = hostTime.toLocaleString(DateTime.DATE_MED_WITH_WEEKDAY);
  const row = element(
    "tr",
    { className: "date" },
    element("th", { scope: "row" }, element("bdi", {}, date)),
    ...views.map((view) => cellFor(view, hostTime, plan)),
  );
  return views.some(({ move }) => move) ? [noteRow(views), row] : [row];
}

function summaryOf(series, plan) {
  if (series.length === 0) return "This rule gives no dates.";
  if (plan.repeat === "never") return "The meeting is held once.";
  const count = series.filter((views) => views.some(({ shift }) => shift)).length;
  const effect = count
    ? `On ${count} of these dates, a change of clocks has moved it for someone.`
    : "No change of clocks moves it on these dates.";
  return `The meeting follows the host’s clock, in ${cityOf(plan.places[0].zone)}. ${effect}`;
}

export function showDates(plan) {
  const recurrence = recurrenceOf(plan);
  const series = seriesOf(plan, occurrencesOf(plan, 10));
  byId("download").disabled = series.length === 0;
  const problem = `Write a rule such as FREQ=WEEKLY;BYDAY=TU (${recurrence.invalidExplanation}).`;
  setText("rule-problem", recurrence.isValid ? "" : problem);
  setText("series-summary", recurrence.isValid ? summaryOf(series, plan) : "");

  const headings = ["Date", ...plan.places.map(({ zone }) => cityOf(zone))];
  const head = element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, text)));
  byId("dates").hidden = series.length === 0;
  byId("dates").replaceChildren(
    element("thead", {}, head),
    element("tbody", {}, ...series.flatMap((views) => rowsFor(views, plan))),
  );
}
