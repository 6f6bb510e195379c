// Typed text depends on Unicode character classes and on `normalize`, which engines differ in.

const MAY_6 = [
  "Monday, May 6th, 2024",
  "\ufeff２０２４–０５–０６",
  "٢٠٢٤/٠٥/٠٦",
  "\u{1e952}\u{1e950}\u{1e952}\u{1e954}-\u{1e950}\u{1e955}-\u{1e950}\u{1e956}",
  "2024年5月6日",
  "2024년 5월 6일",
];

export default function ({ zonewise: { toDateOnly, toDuration }, check }) {
  for (const text of MAY_6) check(text, () => toDateOnly(text).toISO(), "2024-05-06");
  const german = () => toDateOnly("6. MÄRZ 2024", { locale: "de" }).toISO();
  // A polyfill has only the locales that were loaded.
  if (new Intl.DateTimeFormat("de").resolvedOptions().locale === "de") {
    check("a name with an accent, in capitals", german, "2024-03-06");
  }
  check("a duration with a minus sign", () => toDuration("−１.５ h").hours, -1.5);
}
