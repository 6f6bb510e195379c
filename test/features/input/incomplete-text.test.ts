import { toDateTime, toTimeOnly } from "zonewise";

const CAPITALS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

test.each([undefined, "en", "pl"])("a zone's letters are never skipped, in locale %s", (locale) => {
  // A and P are AM and PM, and H marks the hour.
  const labels = CAPITALS.flatMap((letter) => [letter, `${letter}T`]).filter(
    (label) => !/^[AHP]$/.test(label),
  );
  const shapes = ["Tue, 12 March 2024 08:15:00 #", "08:15 #"];
  if (locale !== "pl")
    shapes.push("Mar 12 08:15:00 # 2024", "08:15 # 12 March 2024", "08:15 12 March 2024 #");
  const skipped = shapes
    .flatMap((shape) => labels.map((label) => shape.replace("#", label)))
    .filter((text) => toDateTime(text, { zone: "Asia/Tokyo", locale }).hour === 8);
  expect(skipped).toEqual([]);
});

test.each([
  "Tue, 12 Mar 2024 08:15:",
  "12 Mar 2024 08:1",
  "12 Mar 2024 08:15:0",
  "12 Mar 2024 08:15 (",
  "12 Mar 2024 @",
  "12 Mar 2024 at",
  "12 Mar 2024 8 pm on",
  "2024-03-12T",
  "2024/03/",
  "12 mars 2024 à",
  "12. März 2024 um",
])("%s is cut off, so it is invalid", (text) => {
  expect(toDateTime(text).invalidReason).toBe("unparsable");
});

test.each([
  ["12 Mar 2024 08:15:00:", undefined],
  ["12 Mar 2024 08:15.", undefined],
  ["8:15 AM ON MARCH 12, 2024", undefined],
  ["MARCH 12, 2024 AT 8:15", undefined],
  ["8:15 at 12 March 2024", undefined],
  ["8:15 12 марта 2024 г.", undefined],
  ["8:15, 12 marca 2024 r.", undefined],
  ["12 MAART 2024 8:15 U", "nl"],
  ["2024. március 12. 8:15-kor", "hu"],
])("%s is complete", (text, locale) => {
  expect(toDateTime(text, { locale }).toISO()).toBe("2024-03-12T08:15:00.000Z");
});

test.each(["3-4pm", "3 – 4 p.m.", "9:30 to 11am", "May 6, 2024 3-4pm", "3pm-4pm", "15-16h"])(
  "%s is said to be a range",
  (text) => {
    expect(toDateTime(text).invalidExplanation).toContain("range");
    expect(toTimeOnly(text).invalidExplanation).toContain("range");
  },
);

test("the remedy in an explanation works", () => {
  const text = "Tue, 12 March 2024 16:31:00 AT";
  expect(toDateTime(text).invalidExplanation).toContain("set option zone");
  expect(toDateTime(text, { zone: "America/Halifax" }).toUTC().hour).toBe(19);
  expect(toDateTime("12 March 2024 at").invalidExplanation).toContain("cut off");
  expect(toDateTime("5.5.25").invalidExplanation).toContain("option order");
  expect(toDateTime("10-12/2025").invalidExplanation).not.toContain("option order");
});
