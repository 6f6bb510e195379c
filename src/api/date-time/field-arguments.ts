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
