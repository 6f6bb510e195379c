/** The zones that the host lists, some under old names. An older host lists none. */
export function hostZoneNames(): string[] {
  return Intl.supportedValuesOf?.("timeZone") ?? [];
}
