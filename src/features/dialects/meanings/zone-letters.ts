/** Tokens for a zone's letters, such as CET. Only the dialects that have one carry the tables. */

import { Invalid } from "../../../engine/core/invalid";
import { SECOND_MS } from "../../../engine/core/units";
import { resolveWithLabel } from "../../../engine/parse/from-format";
import { patternReader } from "../../../engine/parse/readers";
import { checkedTime } from "../../../engine/zone/zoned-time";
import { offsetOfAbbreviation } from "../../input/typed-text/zone-labels";
import { abbreviationOf } from "../../zones/abbreviation";
import type { Meaning } from "./meaning";
import { ownToken } from "./names";
import { SIGNED_OFFSET } from "./offsets";

/** Letters that people use for several zones, but that programs write for one offset. */
// prettier-ignore
const DATABASE_HOURS: Record<string, number | undefined> = {
  ADT: -3, AST: -4, BST: 1, CHST: 10, HDT: -9, IDT: 3, MET: 1, MEST: 2, MSK: 3,
  SST: -11, UCT: 0, WIT: 9, WITA: 8, Z: 0,
};

/** The zone in use has the first claim to its own letters. `CST` and `IST` are read only so. */
const resolveLabel: typeof resolveWithLabel = (found, label, resolve, locale) => {
  const letters = label.toUpperCase();
  for (const side of ["earlier", "later"] as const) {
    const time = resolve({ ...found }, side);
    if (time instanceof Invalid) return time;
    if (abbreviationOf(time).toUpperCase() !== letters) continue;
    // A wall time in a gap has moved, though the letters tell which instant was meant.
    const stated = resolve({
      ...found,
      zoneName: undefined,
      offsetSeconds: time.offsetMs / SECOND_MS,
    });
    return stated instanceof Invalid
      ? stated
      : checkedTime(stated.epochMs, time.wallZone, stated.subMsNanos);
  }
  const byName = resolveWithLabel(found, label, resolve, locale);
  const hours = DATABASE_HOURS[letters];
  const offsetSeconds = hours === undefined ? offsetOfAbbreviation(label) : hours * 3600;
  return byName instanceof Invalid && offsetSeconds !== undefined
    ? resolve({ ...found, offsetSeconds })
    : byName;
};

/** What the zone database prints: letters, or a number where it has none. */
export const zoneLetters: Meaning = {
  like: "ZZZZ",
  writer: () => abbreviationOf,
  reader: () =>
    patternReader("a zone's letters", `(?:GMT|UTC)?${SIGNED_OFFSET}|[a-z]{1,5}`, "zoneLabel"),
  resolveLabel,
};

/** The locale's short name for the offset, which also reads the database's letters. */
export const shortZoneName: Meaning = { .../* @__PURE__ */ ownToken("ZZZZ"), resolveLabel };
