/** Words that people write in dates, and that `Intl` does not. */

import type { Era } from "./meaning";

/** By language: the words of a date, then those of a time. None may mean "from" or "until". */
export const JOINING_WORDS: Record<string, [date: string, time: string]> = {
  ar: ["م يوم بتاريخ", "الساعة"],
  bg: ["г год година", "ч часа"],
  cs: ["dne roku", "ve hod hodin"],
  da: ["d den", "kl klokken"],
  de: ["den dem der", "um"],
  en: ["of the", "at on T"],
  es: ["de del el día", "las la horas hrs hs"],
  fi: ["", "klo kello"],
  fr: ["le", "à heures"],
  hi: ["दिनांक", "को बजे"],
  hr: ["g god godine", "sati"],
  hu: ["én án", "kor óra órakor"],
  id: ["tanggal tgl", "pukul pkl jam"],
  it: ["il del", "alle ore"],
  ja: ["西暦", ""],
  lt: ["m d", "val"],
  lv: ["g gada", "plkst"],
  ms: ["", "pukul jam"],
  nb: ["den", "kl klokken klokka"],
  nl: ["", "op om u"],
  no: ["den", "kl klokken klokka"],
  pl: ["r rok roku dnia dn", "o godz godzinie"],
  pt: ["de dia", "às horas"],
  ro: ["", "ora orele"],
  ru: ["г год года", "в ч"],
  sk: ["dňa roku", "hod"],
  sr: ["г год године g god godine", "у u"],
  sv: ["den", "kl klockan"],
  th: ["วันที่ ที่", "เวลา น"],
  tr: ["günü", "saat"],
  uk: ["р рік року", "о об год"],
  vi: ["ngày năm", "vào lúc"],
  zh: ["公元 西元", "整"],
};

/** Months as Windows and older systems write them, where that is not the start of their name. */
export const OTHER_MONTH_NAMES: Record<string, Record<string, number>> = {
  de: { Mrz: 3, Maerz: 3, Jänner: 1, Jän: 1 },
  es: { setiembre: 9, set: 9 },
  hi: { अक्तूबर: 10, अक्टूबर: 10 },
};

const since = (firstYear: number): Era => ({ calendar: "gregory", firstYear });

/** Eras by their names, which mean the same in any locale. */
export const namedEras = (): [names: string, era: Era][] => [
  ["AD CE ค.ศ.", { calendar: "gregory" }],
  ["BC BCE", { calendar: "gregory", countsBack: true }],
  ["พ.ศ.", { calendar: "buddhist" }],
  ["明治", since(1868)],
  ["大正", since(1912)],
  ["昭和", since(1926)],
  ["平成", since(1989)],
  ["令和", since(2019)],
  ["民國 民国 中華民國", since(1912)],
];

/** Japanese forms write the era as its initial: `R7.10.17`. */
export const ERA_INITIALS = { S: "昭和", H: "平成", R: "令和" };
