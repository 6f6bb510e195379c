// The invalid values that the parsers give.

interface ValueClass<Value> {
  invalid(reason: string, explanation: string): Value;
}

const MAX_QUOTED_LENGTH = 80;

/** Shows text in a message, on one line and at a bounded length. */
export function quote(text: string): string {
  const shown = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return JSON.stringify(shown).replace(/[\u0085\u2028\u2029]/g, " ");
}

/** For a value that PostgreSQL has and the class does not. */
export function cannotHold<Value>(Class: ValueClass<Value>, text: string, cause: string): Value {
  return Class.invalid("invalid input", `cannot hold PostgreSQL's ${quote(text)}: ${cause}`);
}

/** For text that is not in the form that is `expected` for the `type`. */
export function cannotRead<Value>(
  Class: ValueClass<Value>,
  text: string,
  type: string,
  expected: string,
): Value {
  return Class.invalid(
    "unparsable",
    `cannot read ${quote(text)} as PostgreSQL's ${type}: expected ${expected}`,
  );
}

export const isInfinity = (text: string): boolean => text === "infinity" || text === "-infinity";
