import { memoize } from "../core/cache";
import { construct } from "./safe-errors";

const sharedFormat = /* @__PURE__ */ memoize(256, (style: Intl.ListFormatStyle, tag: string) =>
  construct(Intl.ListFormat, tag, { style }),
);

/** Joins items as the locale does, or with plain commas on a host that has no `Intl.ListFormat`. */
export function writeList(items: string[], style: Intl.ListFormatStyle, tag: string): string {
  // Short lists in American English have nothing but commas either.
  const isPlain = !Intl.ListFormat || (style === "narrow" && tag === "en-US");
  return isPlain ? items.join(", ") : sharedFormat(style, tag).format(items);
}
