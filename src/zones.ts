/**
 * Zones as people and other systems name them.
 *
 * @packageDocumentation
 */

export { zoneAbbreviation } from "./features/zones/abbreviation";
export { countryOfZone, zonesOfCountry } from "./features/zones/countries";
export { canonicalZone } from "./features/zones/directory";
export { listZones, type ListZonesOptions, type ZoneRow } from "./features/zones/list";
export { fromWindowsZone, toWindowsZone, type WindowsZoneOptions } from "./features/zones/windows";
