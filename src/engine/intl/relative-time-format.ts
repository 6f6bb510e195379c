import { memoize } from "../core/cache";
import { construct } from "./safe-errors";

export function hostHasRelativeFormat(): boolean {
  return !!Intl.RelativeTimeFormat;
}

/** A shared `Intl.RelativeTimeFormat`, for a key such as `"long auto"`. */
export const relativeFormatFor = /* @__PURE__ */ memoize(256, (key: string, tag: string) => {
  const [style, numeric] = key.split(" ");
  return construct(Intl.RelativeTimeFormat, tag, {
    style,
    numeric,
  } as Intl.RelativeTimeFormatOptions);
});
