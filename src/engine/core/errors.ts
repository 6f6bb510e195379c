/** The API was called with an argument that it cannot take. */
export class InvalidArgumentError extends Error {}

/** A unit was named that does not exist, or that the call does not take. */
export class InvalidUnitError extends Error {
  constructor(unit: unknown) {
    super(`Invalid unit ${String(unit).slice(0, 60)}`);
  }
}

/** Fields were given that describe a date in two different ways. */
export class ConflictingSpecificationError extends Error {}

/** A `Zone` subclass left out a member that was needed. */
export class ZoneIsAbstractError extends Error {}

/** Thrown in place of an invalid `DateTime` under `Settings.throwOnInvalid`. */
export class InvalidDateTimeError extends Error {}

/** Thrown in place of an invalid `Duration` under `Settings.throwOnInvalid`. */
export class InvalidDurationError extends Error {}

/** Thrown in place of an invalid `Interval` under `Settings.throwOnInvalid`. */
export class InvalidIntervalError extends Error {}

/** Shows a value in a message. Long text is cut, so that hostile input cannot flood a log. */
export function quote(value: unknown): string {
  if (typeof value !== "string") return String(value).slice(0, 60);
  return `"${value.length > 60 ? value.slice(0, 60) + "…" : value}"`;
}

type ErrorClass = new (message: string) => Error;

/** Throws for an argument that is not what the call takes. `Kind` is for Luxon's other errors. */
export function refuse(
  expected: string,
  actual: unknown,
  Kind: ErrorClass = InvalidArgumentError,
): never {
  throw new Kind(`Expected ${expected}, but got ${quote(actual)}`);
}

/** Returns an option's value if it is absent or one of the choices, and throws otherwise. */
export function oneOf<T>(option: string, value: T, choices: readonly T[], Kind?: ErrorClass): T {
  if (value == null || choices.includes(value)) return value;
  return refuse(`${option} to be one of ${choices.join(", ")}`, value, Kind);
}
