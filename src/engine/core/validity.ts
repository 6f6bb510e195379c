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

/** One type for programs that declared `throwOnInvalid` in `TSSettings`, and one for all others. */
export type ByStrictness<Strict, Lenient> =
  TSSettings extends Record<"throwOnInvalid", true> ? Strict : Lenient;

/** Whether invalid values can exist, which `TSSettings` decides. */
export type CanBeInvalid = ByStrictness<false, true>;

/** The validity of a value that nothing is known about. */
export type DefaultValidity = ByStrictness<true, boolean>;

/** One type for a valid value and another for an invalid one. */
export type IfValid<
  WhenValid,
  WhenInvalid,
  Validity extends boolean | undefined,
> = Validity extends undefined
  ? WhenValid | ByStrictness<never, WhenInvalid>
  : Validity extends false
    ? WhenInvalid
    : WhenValid;

/** Types a result that was chosen by validity, which the compiler cannot work out for itself. */
export function byValidity<WhenValid, WhenInvalid, Validity extends boolean>(
  result: NoInfer<WhenValid | WhenInvalid>,
): IfValid<WhenValid, WhenInvalid, Validity> {
  return result as IfValid<WhenValid, WhenInvalid, Validity>;
}
