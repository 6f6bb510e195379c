/** The only default that `zonewise/functions` needs. `globalDefaults` adds the rest to this object. */
export const bareDefaults = { now: (): number => Date.now() };
