import { InvalidArgumentError, quote } from "../core/errors";

/** Throws for arguments of `fromFormat` that are a fault of the program, and not of its data. */
export function checkFormatArguments(text: unknown, format: unknown): void {
  if (text === undefined || format === undefined) {
    throw new InvalidArgumentError("Both text and a format are needed");
  }
  if (typeof text !== "string") throw new TypeError(`Expected text, but got ${quote(text)}`);
}
