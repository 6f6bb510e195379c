/** The part of Temporal that we use, so that our types compile where Temporal has none. */

import { InvalidArgumentError, refuse } from "../../engine/core/errors";

/** The classes that `toTemporal` needs. The host's `Temporal` has them, and so does a polyfill's. */
export interface TemporalNamespace {
  /** The class for a `DateTime`. */
  readonly ZonedDateTime: new (epochNanoseconds: bigint, timeZone: string) => object;
  /** The class for a `DateOnly`. */
  readonly PlainDate: new (year: number, month: number, day: number) => object;
  /** The class for a `TimeOnly`. */
  readonly PlainTime: new (...fields: number[]) => object;
  /** The class for a `Duration`. */
  readonly Duration: new (...amounts: number[]) => object;
}

/** The type of the global `Temporal` if the program declares one, and otherwise a stand-in. */
export type GlobalTemporal = typeof globalThis extends {
  Temporal: infer Declared;
}
  ? Extract<Declared, TemporalNamespace>
  : TemporalNamespace;

/** The namespace that was given, or else the global one, which a polyfill may install late. */
export function chooseTemporal(given: TemporalNamespace | undefined): TemporalNamespace {
  const Temporal = given ?? (globalThis as { Temporal?: TemporalNamespace }).Temporal;
  if (!Temporal) {
    throw new InvalidArgumentError(
      "This host has no Temporal; pass a polyfill's, as in toTemporal(value, { Temporal })",
    );
  }
  if (typeof Temporal.ZonedDateTime !== "function") {
    refuse("the Temporal namespace, with ZonedDateTime and the other classes", Temporal);
  }
  return Temporal;
}

/** Whether Temporal refused a value. It may come from another realm, where `instanceof` fails. */
export function isRangeError(error: unknown): error is RangeError {
  return (error as Error | undefined)?.name === "RangeError";
}
