/* global zonewise */

const { DateTime, toDateTime, toHTMLDateTime } = zonewise;
const [when, zone, locale, notice, choice, later, add] = [
  "when",
  "zone",
  "locale",
  "notice",
  "choice",
  "later",
  "add",
].map((id) => document.getElementById(id));
const shownZones = new Set(["America/Los_Angeles", "Europe/London", "Asia/Tokyo"]);

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** The typed time, and what to say about it. Rejecting first is how a gap or a fold comes to light. */
function readTime() {
  const options = { zone: zone.value, locale: locale.value };
  if (!when.value.trim()) return { time: DateTime.local(options), message: "" };
  const strict = toDateTime(when.value, { ...options, disambiguation: "reject" });
  if (strict.isValid) return { time: strict, message: "" };

  const isFold = strict.invalidReason === "ambiguous time";
  const time = toDateTime(when.value, {
    ...options,
    disambiguation: isFold && later.checked ? "later" : "compatible",
  });
  if (!time.isValid) return { message: time.invalidExplanation };
  const cause = isFold
    ? "occurs twice, as the clocks go back"
    : "is skipped, as the clocks go forward";
  return {
    time,
    isFold,
    message: `This time ${cause}. Showing ${time.toFormat("t '(UTC'ZZ')'")}.`,
  };
}

function rowFor(time, name) {
  const there = time.setZone(name);
  const text = there.toLocaleString({ dateStyle: "full", timeStyle: "short" });
  const shown = element("time", { textContent: text, dir: "auto", lang: locale.value });
  if (there.year > 0) shown.dateTime = toHTMLDateTime(there);
  const remove = element("button", { textContent: "Remove", hidden: name === zone.value });
  remove.addEventListener("click", () => {
    shownZones.delete(name);
    render();
  });
  const row = element("tr");
  for (const content of [name, shown, there.toFormat("ZZ"), remove])
    row.insertCell().append(content);
  return row;
}

function render() {
  const { time, message, isFold } = readTime();
  notice.textContent = message;
  choice.hidden = !isFold;
  const names = time ? [...new Set([zone.value, ...shownZones])] : [];
  document.querySelector("tbody").replaceChildren(...names.map((name) => rowFor(time, name)));
}

const hostZone = DateTime.now().zoneName;
for (const name of new Set([hostZone, "UTC", ...Intl.supportedValuesOf("timeZone")])) {
  for (const select of [zone, add]) select.add(new Option(name));
}
for (const tag of "en-US en-GB de fr es pt-BR ru ar-EG fa hi th ja ko zh-CN".split(" "))
  locale.add(new Option(tag));

for (const control of [when, zone, locale, later]) control.addEventListener("input", render);
add.addEventListener("change", () => {
  if (add.value) shownZones.add(add.value);
  add.value = "";
  render();
});
render();
