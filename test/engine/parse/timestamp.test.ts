import { DateTime } from "zonewise";

test("the shortcut for usual timestamps reads what the full grammar reads", () => {
  // A lower-case "t" means the same, and takes the long way.
  const read = (text) => DateTime.fromISO(text, { setZone: true }).toISO();
  for (const sample of [
    "2024-02-29T23:59:59.987Z",
    "2016-12-31T23:59:60-00:00",
    "0001-01-01T24:00:00.000+23:59",
  ]) {
    expect(read(sample)).not.toBeNull();
    for (let index = 11; index <= sample.length + 10; index++) {
      const place = index % (sample.length + 1);
      for (const piece of ["", ..."0169+-:.,Zz /"]) {
        const text = sample.slice(0, place) + piece + sample.slice(place + 1);
        expect([text, read(text)]).toEqual([text, read(text.replace("T", "t"))]);
      }
    }
  }
});
