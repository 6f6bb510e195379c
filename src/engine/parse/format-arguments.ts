import { InvalidArgumentError, refuse } from "../core/errors";

/** Throws for arguments of `fromFormat` that are a fault of the program, and not of its data. */
export function checkFormatArguments(text: unknown, format: unknown): void {
  if (text === undefined || format === undefined) {
    throw new InvalidArgumentError("Both text and a format are needed");
  }
  if (typeof text !== "string") refuse("text", text, TypeError);
}
