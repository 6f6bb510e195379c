/** Reads the offset in text such as `"GMT-05:50:36"`, `"+0530"` or `"UTC"`, in seconds. */
export function offsetSecondsIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d\d??)(?:(?::|(?=\d\d))(\d\d|\d$):?(\d\d)?)?$/.exec(text) ?? [];
  const size = +hours * 3600 + +minutes * 60 + +seconds;
  return sign === "+" ? size : 0 - size;
}
