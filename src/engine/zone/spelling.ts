/** Words of zone names that are all capitals, and those that have none. */
const CAPITALS = /^(us|in|gb|nz|su|chat|lhi|nsw|prc|ro[ck]|utc|uct|[^u].t)$/;
const SMALL_WORDS = /^(of|es|au)$/;

/** One capitalized piece of a word. Most words are one piece, and `BajaNorte` is two. */
const PIECE = /de(?=no)|baja|easter(?=i)|comod|mc|dumont|d(?=urv)|[a-z]+/g;

/**
 * A zone's name in the letter case of the zone database. `Intl` cannot always tell: for an alias,
 * many hosts answer with another name.
 */
export function inProperCase(name: string): string {
  return name.toLowerCase().replace(PIECE, (word) => {
    if (CAPITALS.test(word)) return word.toUpperCase();
    return SMALL_WORDS.test(word) ? word : word[0].toUpperCase() + word.slice(1);
  });
}
