/** Words that people write in dates, and that `Intl` does not. */

import type { Era } from "./meaning";

/** A language's filler words, by where they stand. Each list is separated by spaces. */
export interface FillerWords {
  /** Before a date or one of its parts, as "of" and "the". */
  readonly beforeDate?: string;
  /** After a date or one of its parts, as Russian "г" for "year". */
  readonly afterDate?: string;
  readonly beforeTime?: string;
  readonly afterTime?: string;
}

/** By language. No word here may mean "from" or "until", since those make a range. */
// prettier-ignore
export const FILLER_WORDS: Record<string, FillerWords> = {
  ar: { beforeDate: "يوم بتاريخ", afterDate: "م", beforeTime: "الساعة" },
  bg: { afterDate: "г год година", afterTime: "ч часа" },
  cs: { beforeDate: "dne", afterDate: "roku", beforeTime: "ve", afterTime: "hod hodin" },
  da: { beforeDate: "d den", beforeTime: "kl klokken" },
  de: { beforeDate: "den dem der", beforeTime: "um" },
  en: { beforeDate: "of the", beforeTime: "at on T" },
  es: { beforeDate: "de del el día", beforeTime: "las la", afterTime: "horas hrs hs" },
  fi: { beforeTime: "klo kello" },
  fr: { beforeDate: "le", beforeTime: "à", afterTime: "heures" },
  hi: { beforeDate: "दिनांक", afterDate: "को", afterTime: "को बजे" },
  hr: { afterDate: "g god godine", afterTime: "sati" },
  hu: { afterDate: "én án", afterTime: "kor óra órakor" },
  id: { beforeDate: "tanggal tgl", beforeTime: "pukul pkl jam" },
  it: { beforeDate: "il del", beforeTime: "alle", afterTime: "ore" },
  ja: { beforeDate: "西暦" },
  lt: { afterDate: "m d", afterTime: "val" },
  lv: { afterDate: "g gada", beforeTime: "plkst" },
  ms: { beforeTime: "pukul jam" },
  nb: { beforeDate: "den", beforeTime: "kl klokken klokka" },
  nl: { beforeTime: "op om", afterTime: "u" },
  no: { beforeDate: "den", beforeTime: "kl klokken klokka" },
  pl: { beforeDate: "dnia dn", afterDate: "r rok roku", beforeTime: "o godz godzinie" },
  pt: { beforeDate: "de dia", beforeTime: "às", afterTime: "horas" },
  ro: { beforeTime: "ora orele" },
  ru: { afterDate: "г год года", beforeTime: "в", afterTime: "ч" },
  sk: { beforeDate: "dňa", afterDate: "roku", afterTime: "hod" },
  sr: { afterDate: "г год године g god godine", beforeTime: "у u" },
  sv: { beforeDate: "den", beforeTime: "kl klockan" },
  th: { beforeDate: "วันที่ ที่", beforeTime: "เวลา", afterTime: "น" },
  tr: { afterDate: "günü", beforeTime: "saat" },
  uk: { afterDate: "р рік року", beforeTime: "о об", afterTime: "год" },
  vi: { beforeDate: "ngày năm", beforeTime: "vào lúc" },
  zh: { beforeDate: "公元 西元", afterTime: "整" },
};

/**
 * The shortest fillers that are read without a locale. Others of one or two Latin letters need one.
 */
export const COMMON_SHORT_FILLERS: FillerWords = {
  beforeDate: "de le",
  afterDate: "r",
  beforeTime: "um à às om kl",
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
