import { hostZoneHasName } from "../intl/host";
import type { Zone } from "./zone";

/** Whether this is the system zone under a setting such as `TZ=JST-9`. Text then shows its offset. */
export function isNameless(zone: Zone): boolean {
  return zone.type === "system" && !hostZoneHasName();
}
