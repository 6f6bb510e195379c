import type { CanBeInvalid } from "../core/validity";
import type { DateTime } from "./date-time";

/** A `DateTime` that checking `isValid` narrows. */
export type DateTimeMaybeValid = CanBeInvalid extends true
  ? DateTime<true> | DateTime<false>
  : DateTime;

/** What `min` and `max` give for some arguments: `undefined` if there may be none. */
export type PickedDateTime<Values extends DateTime<boolean>[]> = Values extends []
  ? undefined
  : | (Values extends DateTime<infer IsValid>[]
        ? IsValid extends boolean
          ? DateTime<IsValid>
          : never
        : never)
    | ([] extends Values ? undefined : never);

/** A year and up to six smaller fields, followed by options. */
export type FieldArguments<Options> =
  | [year: number, options?: Options]
  | [year: number, month: number, options?: Options]
  | [year: number, month: number, day: number, options?: Options]
  | [year: number, month: number, day: number, hour: number, options?: Options]
  | [year: number, month: number, day: number, hour: number, minute: number, options?: Options]
  | [
      year: number,
      month: number,
      day: number,
      hour: number,
      minute: number,
      second: number,
      options?: Options,
    ]
  | [
      year: number,
      month: number,
      day: number,
      hour: number,
      minute: number,
      second: number,
      millisecond: number,
      options?: Options,
    ];

/** The type of a value after a step that may make it invalid. A subclass keeps its own type. */
export type MaybeValid<T> = keyof T extends keyof DateTime ? DateTimeMaybeValid : T;
