import { usualInputs } from "../inputs.mjs";

/** Both libraries get times that they made beforehand, so that only the naming is timed. */
const naming = (create, name) => {
  const times = usualInputs().map(create);
  return (index) => name(times[index]);
};

export default [
  {
    title: "A zone's abbreviation",
    target: { peer: "Moment", ratio: 1 },
    inputs: () => usualInputs().map((_, index) => index),
    contestants: {
      async Zonewise() {
        const { DateTime } = await import("../../dist/index.mjs");
        const { zoneAbbreviation } = await import("../../dist/zones.mjs");
        return naming(({ ms, zone }) => DateTime.fromMillis(ms, { zone }), zoneAbbreviation);
      },
      async Moment() {
        const { default: moment } = await import("moment-timezone");
        return naming(
          ({ ms, zone }) => moment.tz(ms, zone),
          (time) => time.format("z"),
        );
      },
    },
  },
];
