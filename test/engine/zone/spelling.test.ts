import * as Luxon from "luxon";
import moment from "moment-timezone";
import { DateTime, IANAZone } from "zonewise";
import { inProperCase } from "../../../src/engine/zone/spelling";

test("every name of the zone database is spelled right without the host's help", () => {
  const names = moment.tz.names();
  expect(names.length).toBeGreaterThan(590);
  expect(names.map((name) => inProperCase(name.toUpperCase()))).toEqual(names);
});

test("a zone's name comes back in its proper case, and is never swapped for an alias", () => {
  for (const name of ["Europe/Lisbon", "Asia/Kolkata", "Asia/Calcutta", "US/Eastern", "GB-Eire"]) {
    for (const zone of [name, name.toLowerCase(), name.toUpperCase()]) {
      expect(DateTime.fromISO("2024-05-06T12:00", { zone }).zoneName).toBe(name);
      expect(IANAZone.create(zone).equals(IANAZone.create(name))).toBe(true);
      expect(IANAZone.create(zone).equals(Luxon.IANAZone.create(zone))).toBe(true);
    }
  }
  expect(IANAZone.create("Asia/Kolkata").equals(IANAZone.create("Asia/Calcutta"))).toBe(false);
});
