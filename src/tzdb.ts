/**
 * Zone rules that are newer than the host's, or that are your own.
 *
 * @packageDocumentation
 */

export { TZDB_VERSION, useBundledZoneRules } from "./features/tzdb/bundled-rules";
export { createZone } from "./features/tzdb/create-zone";
export { outdatedZones, type OutdatedZonesOptions } from "./features/tzdb/outdated-zones";
export { useZoneRules, type ZoneReader } from "./features/tzdb/own-rules";
