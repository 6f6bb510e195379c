/** The words of zone names that are not written with just one capital at the start. */
// prettier-ignore
const IRREGULAR_WORDS = [
  "au", "es", "of",
  "BajaNorte", "BajaSur", "ComodRivadavia", "DeNoronha", "DumontDUrville", "EasterIsland", "McMurdo",
  "CHAT", "GB", "IN", "LHI", "NSW", "NZ", "PRC", "ROC", "ROK", "SU", "UCT", "US", "UTC",
];

/** Three letters that end in T, for "time", such as `GMT` and `EST`. Ust-Nera is a town. */
const ABBREVIATION = /^(?!ust)..t$/;

function spell(word: string): string {
  const irregular = IRREGULAR_WORDS.find((known) => known.toLowerCase() === word);
  if (irregular) return irregular;
  return ABBREVIATION.test(word) ? word.toUpperCase() : word[0].toUpperCase() + word.slice(1);
}

/**
 * A zone's name in the letter case of the zone database. `Intl` cannot always tell: for an alias,
 * many hosts answer with another name.
 */
export function inProperCase(name: string): string {
  return name.toLowerCase().replace(/[a-z]+/g, spell);
}
