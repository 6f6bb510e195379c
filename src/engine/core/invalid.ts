import { quote } from "./errors";

/** Why a value is invalid. */
export class Invalid {
  constructor(
    /** A short code that programs can match on, such as `"unparsable"`. */
    readonly reason: string,
    /** The cause, in words for people. */
    readonly explanation: string | null = null,
  ) {}

  /** The reason and the explanation in one line. */
  toMessage(): string {
    return this.explanation ? `${this.reason}: ${this.explanation}` : this.reason;
  }
}

/** Text that could not be read as `kind`. */
export function unparsable(text: unknown, kind: string, cause: string): Invalid {
  return new Invalid("unparsable", `cannot read ${quote(text)} as ${kind}: ${cause}`);
}

/** Says what should have stood at a position in the text, and what stands there. */
export function expectedAt(text: string, position: number, expected: string): string {
  const found = position < text.length ? quote(text.slice(position)) : "the end";
  return `expected ${expected} at index ${position}, found ${found}`;
}

/** A field whose value does not exist. */
export function outOfRange(field: string, value: unknown, min: number, max: number): Invalid {
  return new Invalid(
    "unit out of range",
    `${field} must be a whole number from ${min} to ${max}, not ${quote(value)}`,
  );
}

/** Makes sure that a fault in what text says names that text. */
export function namingText(text: unknown, { reason, explanation }: Invalid): Invalid {
  const named = explanation?.startsWith("cannot read") ? "" : `cannot read ${quote(text)}: `;
  return new Invalid(reason, named + explanation);
}
