import { intlOffsetsOf } from "../intl-offsets.js";

/** For us an hour that starts in a gap starts where the gap ends. Temporal goes past that. */
function roundedToHour(time) {
  const rounded = time.round("hour");
  const wasSkipped = !rounded.toPlainDateTime().equals(time.toPlainDateTime().round("hour"));
  return wasSkipped ? rounded.add({ nanoseconds: 1 }).getTimeZoneTransition("previous") : rounded;
}

/** Where the engine has Temporal, it is the oracle around every transition. */
export default function temporal({ zonewise: { DateTime }, check, transitions }) {
  const { Temporal } = globalThis;
  for (const zone of Temporal ? Intl.supportedValuesOf("timeZone") : []) {
    const offsetAt = intlOffsetsOf(zone);
    for (const ms of transitions[zone] ?? []) {
      const theirs = new Temporal.ZonedDateTime(BigInt(ms - 1) * BigInt(1e6), zone);
      const ours = DateTime.fromMillis(ms - 1, { zone });
      // Some engines give Temporal its own copy of the database.
      const after = theirs.add({ milliseconds: 1 });
      if (
        [theirs, after].some(
          (time) => time.offsetNanoseconds !== offsetAt(time.epochMilliseconds) * 1e9,
        )
      )
        continue;
      const agree = (name, compute, expected) =>
        check(`${name} of ${theirs}`, () => +compute(), expected.epochMilliseconds);
      agree("start of day", () => ours.startOf("day"), theirs.startOfDay());
      agree(
        "end of day",
        () => ours.endOf("day").plus(1),
        theirs.toPlainDate().add({ days: 1 }).toZonedDateTime(zone),
      );
      agree("rounding", () => ours.round("hour"), roundedToHour(theirs));
      // Where both offsets of a fold round to one minute, Temporal cannot read its own text back.
      if (after.equals(`${after}`)) agree("RFC 9557", () => DateTime.fromISO(`${after}`), after);
      agree(
        "a day on",
        () => ours.minus({ hours: 23.5 }).plus({ days: 1 }),
        theirs.subtract({ minutes: 1410 }).add({ days: 1 }),
      );
      if (after.offset !== theirs.offset) agree("transition", () => ours.nextTransition(), after);
      const wall = theirs
        .toPlainDateTime()
        .add({ minutes: after.offsetNanoseconds > theirs.offsetNanoseconds ? 1 : -1 });
      for (const disambiguation of ["compatible", "earlier", "later"]) {
        agree(
          disambiguation,
          () => DateTime.fromISO(`${wall}`, { zone, disambiguation }),
          wall.toZonedDateTime(zone, { disambiguation }),
        );
      }
    }
  }
}
