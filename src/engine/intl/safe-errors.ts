import { excerpt } from "../core/errors";

const isSafeToShow = (input: unknown): boolean => excerpt(String(input)) === String(input);

/**
 * Calls `Intl` with a caller's locale and options. The host's errors repeat a bad input whole, line
 * breaks included, so such an error is replaced by one that is safe to log.
 */
export function withSafeErrors<Result>(tags: unknown, options: object, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    // `instanceof` would miss an error from another realm, as in Jest.
    const { name, message } = error as Error;
    if (name !== "RangeError") throw error;
    const inputs: unknown[] = [tags, ...(Object.values(options) as unknown[])];
    throw inputs.every(isSafeToShow) ? error : new RangeError(excerpt(message));
  }
}

/** Makes one of `Intl`'s objects, with errors that are safe to log. */
export function construct<Tag, Options extends object, Result>(
  Class: new (tag: Tag, options: Options) => Result,
  tag: Tag,
  options: Options,
): Result {
  return withSafeErrors(tag, options, () => new Class(tag, options));
}
