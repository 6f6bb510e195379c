/** All of the defaults that a bundle of functions holds. `Settings` adds the rest, and edits them. */
export const bareDefaults = { now: (): number => Date.now() };
