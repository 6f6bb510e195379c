/** A zone's offset at an instant, as the host's `Intl` shows it. */

import { memoize } from "../core/cache";
import { offsetSecondsIn } from "../core/offsets";
import { textAt } from "./instants";
import { partsAt } from "./parts";

/** The host's view of one zone. */
export interface HostZone {
  /** The host's name for the zone. For an alias, many hosts give another name. */
  readonly resolvedName: () => string | undefined;
  /** The offset in seconds, or `NaN` where the host's answer cannot be read. */
  readonly offsetAt: (epochMs: number) => number;
}

type Options = Intl.DateTimeFormatOptions;

const numeric = "numeric";
const CLOCK: Options = {
  month: numeric,
  day: numeric,
  hour: numeric,
  minute: numeric,
  second: numeric,
};

// Left alone, Intl adds a whole date to the zone name. A weekday is the cheapest stand-in.
const OFFSET_TEXT: Options = { timeZoneName: "longOffset", weekday: "narrow" };

function formatterIn(timeZone: string, options: Options): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat("en-US", { ...options, timeZone });
}

/** The texts of the day, the hour with its half of the day, the minute and the second. */
function clockTexts(formatter: Intl.DateTimeFormat, epochMs: number): string[] {
  const texts: Record<string, string> = {};
  for (const { type, value } of partsAt(formatter, epochMs)) texts[type] = value;
  return [texts.day, texts.hour + texts.dayPeriod, texts.minute, texts.second];
}

/**
 * The clock in UTC, and what it shows at 0:00:00, 1:01:01 and so on to 59. Looking a text up in
 * these reads it, whichever language, digits and hour cycle the host answers in.
 */
const utcClock = /* @__PURE__ */ memoize<unknown, [Intl.DateTimeFormat, string[][]]>(1, () => {
  const utc = formatterIn("UTC", CLOCK);
  return [utc, Array.from({ length: 60 }, (_, count) => clockTexts(utc, count * 3_661_000))];
});

/** The slow way, which any host with zones has: how far the zone's clock is from that of UTC. */
function readClock(zoned: Intl.DateTimeFormat, epochMs: number): number {
  const [utc, samples] = utcClock(Intl.DateTimeFormat);
  const [there, inUTC] = [zoned, utc].map((formatter) => clockTexts(formatter, epochMs));
  let seconds = 0;
  for (const field of [1, 2, 3]) {
    const count = (texts: string[]): number =>
      samples.findIndex((sample) => sample[field] === texts[field]);
    if (!there[field] || count(there) < 0) return NaN;
    seconds = seconds * 60 + count(there) - count(inUTC);
  }
  return there[0] === inUTC[0] ? seconds : seconds - Math.sign(seconds) * 86_400;
}

/** The fast way: text that ends as `GMT+05:30` does. Any other gives `NaN`. */
const readOffsetText = /* @__PURE__ */ memoize(1024, (text: string): number =>
  /GMT([+−-]\d\d(:\d\d){1,2})?$/.test(text) ? offsetSecondsIn(text) : NaN,
);

/**
 * Whether the host's offset text can be trusted. Some hosts lack it, some write it in another
 * language, and some drop its seconds. Liberia's clocks were 44 min 30 s behind UTC in 1970.
 */
const writesExactOffsets = /* @__PURE__ */ memoize<unknown, boolean>(1, () => {
  try {
    const text = textAt(formatterIn("Africa/Monrovia", OFFSET_TEXT), Date.UTC(1970, 5));
    return readOffsetText(text) === -(44 * 60 + 30);
  } catch {
    return false;
  }
});

/** Gives `null` if the host lacks the zone. */
export function openHostZone(timeZone: string): HostZone | null {
  // `Intl.DateTimeFormat` is the cache's key, so that a polyfill that loads later is checked too.
  const isFast = writesExactOffsets(Intl.DateTimeFormat);
  let formatter: Intl.DateTimeFormat;
  try {
    formatter = formatterIn(timeZone, isFast ? OFFSET_TEXT : CLOCK);
  } catch {
    return null;
  }
  let clock = isFast ? undefined : formatter;
  return {
    resolvedName: () => formatter.resolvedOptions().timeZone,
    offsetAt(epochMs) {
      const seconds = isFast ? readOffsetText(textAt(formatter, epochMs)) : NaN;
      return Number.isNaN(seconds)
        ? readClock((clock ??= formatterIn(timeZone, CLOCK)), epochMs)
        : seconds;
    },
  };
}
