import { refuse } from "../core/errors";

/** Throws for arguments of `fromFormat` that are a fault of the program, and not of its data. */
export function checkFormatArguments(text: unknown, format: unknown): void {
  if (text === undefined || format === undefined) refuse("text and a format", undefined);
  if (typeof text !== "string") refuse("text", text, TypeError);
}
