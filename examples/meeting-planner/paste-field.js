/** The field for a pasted time. It says how it read the text, or asks if there are two ways. */

import { DateTime } from "zonewise";
import { byId, element, setText } from "./dom.js";
import { readPasted } from "./pasted.js";
import { cityOf, clockText } from "./words.js";

const dateText = (time) => time.toLocaleString(DateTime.DATE_HUGE);

export function clearPasteNotices() {
  setText("typed-problem", "");
  byId("typed-result").replaceChildren();
}

export function createPasteField({ currentPlan, change }) {
  const [input, result] = [byId("typed"), byId("typed-result")];

  function take({ start, fields }) {
    change(fields);
    const when = `${dateText(start)}, ${clockText(start)} in ${cityOf(start.zoneName)}`;
    const warning = start < DateTime.now() ? " That is in the past." : "";
    result.replaceChildren(`Moved the meeting to ${when}.${warning}`);
  }

  function offer(text, meanings) {
    const buttonFor = (meaning) => {
      const button = element("button", { type: "button" }, dateText(meaning.start));
      button.addEventListener("click", () => {
        take(meaning);
        input.focus();
      });
      return button;
    };
    result.replaceChildren(`Which day is “${text}”?`, ...meanings.map(buttonFor));
  }

  function read() {
    const text = input.value.trim();
    if (!text) return;
    const { meanings, problem } = readPasted(text, currentPlan());
    clearPasteNotices();
    if (problem) return setText("typed-problem", problem);
    input.value = "";
    if (meanings.length === 1) take(meanings[0]);
    else offer(text, meanings);
  }

  input.addEventListener("change", read);
  input.addEventListener("input", ({ inputType }) => {
    if (inputType === "insertFromPaste" || inputType === "insertFromDrop") read();
    else setText("typed-problem", "");
  });
}
