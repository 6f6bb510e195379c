/**
 * Augment this to tell the compiler that `Settings.throwOnInvalid` is on, so that results are
 * typed as valid.
 *
 * @example
 * ```ts
 * declare module "zonewise" {
 *   interface TSSettings {
 *     throwOnInvalid: true;
 *   }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users add the members
export interface TSSettings {}

/** Whether invalid values can exist, which `TSSettings` decides. */
export type CanBeInvalid = TSSettings extends { throwOnInvalid: true } ? false : true;

/** The validity of a value that nothing is known about. */
export type DefaultValidity = CanBeInvalid extends true ? boolean : true;

/** One type for a valid value and another for an invalid one. */
export type IfValid<
  ValidType,
  InvalidType,
  ThisIsValid extends boolean | undefined,
> = ThisIsValid extends true
  ? ValidType
  : ThisIsValid extends false
    ? InvalidType
    : CanBeInvalid extends true
      ? ValidType | InvalidType
      : ValidType;
