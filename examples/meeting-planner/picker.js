/** A combobox over `listZones`, with the keys that the ARIA pattern gives it. */

import { FixedOffsetZone } from "zonewise";
import { canonicalZone, fromWindowsZone, listZones } from "zonewise/zones";
import { byId, element, setText } from "./dom.js";
import { MAX_PLACES, startOf } from "./plan.js";

/** Text without case, accents or punctuation, so that "São Paulo" finds "Sao_Paulo". */
const fold = (text) =>
  text
    .normalize("NFD")
    .replace(/[\p{M}.'’]/gu, "")
    .replace(/[\s_/]+/g, " ")
    .trim()
    .toLowerCase();

/** Large cities that no zone is named after. */
const OTHER_CITIES = {
  "America/Chicago": "Austin,Dallas,Houston",
  "America/Los_Angeles": "San Francisco,San Diego,Seattle",
  "America/New_York": "Atlanta,Boston,Miami,Philadelphia,Washington",
  "America/Sao_Paulo": "Brasilia,Rio de Janeiro",
  "Africa/Johannesburg": "Cape Town",
  "Asia/Dubai": "Abu Dhabi",
  "Asia/Jerusalem": "Tel Aviv",
  "Asia/Kolkata": "Bangalore,Bengaluru,Chennai,Mumbai,New Delhi",
  "Asia/Shanghai": "Beijing,Guangzhou,Shenzhen",
  "Asia/Tokyo": "Osaka",
  "Europe/Berlin": "Frankfurt,Hamburg,Munich",
  "Europe/Madrid": "Barcelona",
  "Europe/Rome": "Milan",
  "Europe/Zurich": "Geneva",
};

const wordsOf = (row) =>
  ` ${fold(`${row.name} ${row.longName} ${OTHER_CITIES[row.name] ?? ""}`).replaceAll(",", " ")} `;

const offsetText = ({ offset }) => FixedOffsetZone.instance(offset).name;

/** The rows that fit a query, the likeliest first. Old names and Outlook's count too. */
function search(rows, query) {
  const text = fold(query);
  const asOffset = text.replace(/^(?:utc|gmt)? ?([+-])0?(\d.*?)(?::00)?$/, "utc$1$2");
  const named = canonicalZone(query) ?? fromWindowsZone(query);
  const formerNames = (row) => row.name.replace(/[^/]*$/, query.trim().replaceAll(" ", "_"));
  const tests = [
    (row) => fold(row.city) === text,
    (row) => fold(row.abbreviation) === text || fold(offsetText(row)) === asOffset,
    (row) => row.name === named || canonicalZone(formerNames(row)) === row.name,
    (row) => fold(row.city).startsWith(`${text} `),
    // Windows knows "India" and "Eastern", which are likelier than Indianapolis and Easter Island.
    (row) => row.name === fromWindowsZone(`${query.trim()} Standard Time`),
    (row) => fold(row.city).startsWith(text),
    (row) => wordsOf(row).includes(` ${text}`),
  ];
  return [...new Set(tests.flatMap((test) => rows.filter(test)))];
}

function optionFor(row, index) {
  const letters = /^[+-]/.test(row.abbreviation) ? "" : `${row.abbreviation}, `;
  const option = element(
    "li",
    { id: `match-${index}` },
    element("b", {}, row.city),
    element("span", {}, ` ${letters}${offsetText(row)} `),
    element("small", {}, row.longName),
  );
  option.setAttribute("role", "option");
  return option;
}

export function createPicker({ currentPlan, onPick }) {
  const [input, list] = [byId("add"), byId("matches")];
  let rows;
  let matches = [];
  let active = 0;

  function setOpen(isOpen) {
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", isOpen);
    if (!isOpen) input.removeAttribute("aria-activedescendant");
  }

  function activate(index) {
    list.children[active]?.removeAttribute("aria-selected");
    active = (index + matches.length) % matches.length;
    list.children[active].setAttribute("aria-selected", true);
    list.children[active].scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", list.children[active].id);
  }

  function open() {
    const plan = currentPlan();
    if (plan.places.length >= MAX_PLACES) {
      return setText("add-status", `A plan has room for ${MAX_PLACES} places.`);
    }
    // The first list takes a moment, so it waits until someone wants it.
    rows ??= listZones({ at: startOf(plan) });
    const found = search(rows, input.value);
    matches = found.filter((row) => !plan.places.some(({ zone }) => zone === row.name));
    list.replaceChildren(...matches.map(optionFor));
    setOpen(matches.length > 0);
    const excuse = found.length
      ? "That is in the plan already."
      : "No match. Try a large city nearby.";
    setText("add-status", matches.length ? "" : excuse);
    if (matches.length) activate(0);
  }

  function pick(index) {
    input.value = "";
    setOpen(false);
    setText("add-status", `Added ${matches[index].city}.`);
    onPick(matches[index].name);
  }

  input.addEventListener("input", open);
  input.addEventListener("click", open);
  input.addEventListener("blur", () => {
    rows = undefined;
    setOpen(false);
    setText("add-status", "");
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step && list.hidden) open();
    else if (step) activate(active + step);
    else if (event.key === "Enter" && !list.hidden) pick(active);
    else if (event.key === "Escape") setOpen(false);
    else return;
    event.preventDefault();
  });
  // The field keeps the focus, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({ target }) => {
    const index = [...list.children].findIndex((option) => option.contains(target));
    if (index >= 0) pick(index);
  });
}
