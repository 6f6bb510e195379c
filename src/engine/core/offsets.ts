/** Reads the offset in text such as `"GMT-05:50:36"`, `"+0530"` or `"UTC"`, in seconds. */
export function offsetSecondsIn(text: string): number {
  const match = /([+−-])(\d\d??)(?:(?::|(?=\d\d))(\d\d|\d$):?(\d\d)?)?$/.exec(text);
  if (!match) return 0;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const size = +hours * 3600 + +minutes * 60 + +seconds;
  return sign === "+" ? size : 0 - size;
}
