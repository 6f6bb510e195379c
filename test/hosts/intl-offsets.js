const FIELDS = ["year", "month", "day", "hour", "minute", "second"];
const OPTIONS = Object.fromEntries(FIELDS.map((field) => [field, "numeric"]));

/** Gives a function from an instant to the offset in seconds, going by the clock that `Intl` shows. */
export function intlOffsetsOf(timeZone) {
  const formatter = new Intl.DateTimeFormat("en-US", { ...OPTIONS, timeZone, hour12: false });
  return (ms) => {
    const parts = formatter.formatToParts(ms);
    const [year, month, day, hour, minute, second] = FIELDS.map(
      (field) => +parts.find(({ type }) => type === field).value,
    );
    return Date.UTC(year, month - 1, day, hour % 24, minute, second) / 1000 - Math.floor(ms / 1000);
  };
}

export function hostHasZone(timeZone) {
  try {
    return !!new Intl.DateTimeFormat("en-US", { timeZone });
  } catch {
    return false;
  }
}
