// Renders the recipe's component on a server, and hydrates it in a browser that differs from it.
// @vitest-environment jsdom
/* global document */

import { act, createElement } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Settings } from "zonewise";
import { importRecipeFor } from "./recipes.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const { propsOfSlot, Slot } = await importRecipeFor("react");

const ISO = "2024-05-06T14:00Z/2024-05-06T15:30Z";

/** Makes `Intl` write a range as a host does that puts `space` before "PM". */
function useSpace(space) {
  vi.restoreAllMocks();
  const { prototype } = Intl.DateTimeFormat;
  const { formatRange } = prototype;
  vi.spyOn(prototype, "formatRange").mockImplementation(function (...ends) {
    return formatRange.apply(this, ends).replace(/\s(?=[AP]M)/g, space);
  });
}

async function hydrate(Component, becomeBrowser) {
  Object.assign(Settings, { defaultZone: "utc", defaultLocale: "en-US" });
  useSpace("\u202f");
  const props = propsOfSlot(ISO);
  const container = document.createElement("div");
  container.innerHTML = renderToString(createElement(Component, props));

  becomeBrowser();
  const errors = [];
  const element = createElement(Component, JSON.parse(JSON.stringify(props)));
  const onRecoverableError = (error) => errors.push(error.message);
  await act(() => hydrateRoot(container, element, { onRecoverableError }));
  return { errors, text: container.textContent };
}

afterEach(() => vi.restoreAllMocks());

describe.each([
  ["another kind of space", () => useSpace(" "), /2:00\s–\s3:30 PM$/],
  ["another zone", () => (Settings.defaultZone = "Europe/Paris"), /4:00\s–\s5:30\sPM$/],
  ["another locale", () => (Settings.defaultLocale = "de"), /14:00–15:30 Uhr$/],
])("in a browser with %s", (_, becomeBrowser, ownText) => {
  test("the recipe hydrates, and then shows the browser's text", async () => {
    const { errors, text } = await hydrate(Slot, becomeBrowser);
    expect(errors).toEqual([]);
    expect(text).toMatch(ownText);
  });

  test("a component that formats on both sides does not", async () => {
    const Naive = ({ iso }) => createElement("span", null, propsOfSlot(iso).serverText);
    expect((await hydrate(Naive, becomeBrowser)).errors).toEqual([
      expect.stringMatching(/^Hydration failed/),
    ]);
  });
});
