import { memoizePair } from "../core/cache";

type ListFormat = Pick<Intl.ListFormat, "format">;

const WITH_COMMAS: ListFormat = { format: (items) => [...items].join(", ") };

const sharedFormat = /* @__PURE__ */ memoizePair(
  256,
  (style: Intl.ListFormatStyle, tag: string) => new Intl.ListFormat(tag, { style }),
);

/** A shared `Intl.ListFormat`, or plain commas on a host that has none. */
export function listFormatFor(style: Intl.ListFormatStyle, tag: string): ListFormat {
  return Intl.ListFormat ? sharedFormat(style, tag) : WITH_COMMAS;
}
