// Every public method and getter of Luxon's classes, as a program would call it. A name is
// `Class.static` or `Class#member`, and may go on after a comma.

import { usualInputs } from "../inputs.mjs";
import { dateTimeCalls } from "./date-time.mjs";
import { durationCalls } from "./duration.mjs";
import { intervalCalls } from "./interval.mjs";
import { infoCalls, resetCalls } from "./settings.mjs";
import { zoneCalls } from "./zones.mjs";

/** The values that calls work on, made by the library under test. */
function inputsFor(library, isNamed) {
  const { DateTime, Duration, FixedOffsetZone, IANAZone, Interval, InvalidZone, SystemZone } =
    library;
  const parser = DateTime.buildFormatParser("yyyy-MM-dd HH:mm:ss");
  return usualInputs(512).map(({ ms, laterMs, zone, iso, wall, typed, http, mail }) => {
    const at = isNamed ? { zone } : {};
    const stepMs = Math.floor((laterMs - ms) / 3);
    const [time, third, , later, last] = [0, 1, 2, 3, 4].map((steps) =>
      DateTime.fromMillis(ms + steps * stepMs, at),
    );
    const amounts = { days: wall.day, hours: wall.hour + 10, minutes: wall.minute + 30 };
    const [interval, otherInterval] = [time.until(later), third.until(last)];
    // prettier-ignore
    return {
      ms, laterMs, zone, iso, wall, typed, http, mail, at, parser, time, third, later, amounts,
      interval, otherInterval,
      intervals: [otherInterval, Interval.after(last.plus(stepMs), stepMs), interval],
      date: new Date(ms),
      nanos: BigInt(ms) * 1_000_000n,
      duration: Duration.fromObject(amounts),
      otherDuration: Duration.fromObject({ hours: wall.hour, minutes: wall.minute }),
      isoDuration: ["P", wall.day, "DT", wall.hour, "H", wall.minute, "M"].join(""),
      isoClock: iso.slice(11, 19),
      isoInterval: [iso, new Date(laterMs).toISOString()].join("/"),
      named: IANAZone.create(zone),
      fixed: FixedOffsetZone.instance(wall.hour * 30),
      system: SystemZone.instance,
      invalidZone: new InvalidZone("Mars/Base"),
    };
  });
}

/** Calls on times are listed twice: in the system zone, and in named ones. */
export function listCalls(library) {
  const [system, named] = [inputsFor(library, false), inputsFor(library, true)];
  const rows = (calls, zone, inputs) =>
    Object.entries(calls).map(([name, call]) => ({ name, zone, call, inputs }));
  const zoned = { ...dateTimeCalls(library), ...intervalCalls(library) };
  const others = { ...durationCalls(library), ...zoneCalls(library), ...infoCalls(library) };
  return {
    calls: [
      ...rows(zoned, "system", system),
      ...rows(zoned, "named", named),
      ...rows(others, "", named),
    ],
    resets: rows(resetCalls(library), "", named),
  };
}
