/** The names that need no `Intl`. Mail and HTTP dates use them whatever the locale. */

export const MONTH_NAMES = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];
export const MONTH_ABBREVIATIONS = /* @__PURE__ */ MONTH_NAMES.map((name) => name.slice(0, 3));
export const WEEKDAY_NAMES = [
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Sunday",
];
export const WEEKDAY_ABBREVIATIONS = /* @__PURE__ */ WEEKDAY_NAMES.map((name) => name.slice(0, 3));
