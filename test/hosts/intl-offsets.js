/** Gives a function from an instant to the offset in seconds, going by the clock that `Intl` shows. */
export function intlOffsetsOf(timeZone) {
  const fields = ["year", "month", "day", "hour", "minute", "second"];
  const options = Object.fromEntries(fields.map((field) => [field, "numeric"]));
  const formatter = new Intl.DateTimeFormat("en-US", { ...options, timeZone, hourCycle: "h23" });
  return (ms) => {
    const [month, day, year, ...clock] = formatter.format(ms).match(/\d+/g).map(Number);
    return Date.UTC(year, month - 1, day, ...clock) / 1000 - Math.floor(ms / 1000);
  };
}
