// A bundler must keep every property's name, since it cannot know who reads it. These belong to
// records that no program sees, so the build for bundlers shortens them itself.

import { transformSync } from "esbuild";

/**
 * The most used come first. None may be a member of a public class, where a subclass could have the
 * same letter. `test/bundle.test.ts` checks that, and that none is public or looked up as text.
 */
export const PRIVATE_NAMES = `
  position rank accept plural twoDigits digits fail peek isDigit expect inLocalWeeks field expected
  read failedAt singular edges inText extras showsZone inParts formatter zones readers visited
  transitions hasNoToken rules resolver finish offsetAt named fractionNanos reader has24HourClock
  isZoneCritical writers reword writer tokenize wallFormatter adapt 
`.match(/\w+/g);

/** The letters that minified code has most of, which compress best. */
const LETTERS = "tenorsiaculmhdfpgyOSTMNIDEbvwkxAFLCZUWRHPzYBGj";

const mangleCache = Object.fromEntries(PRIVATE_NAMES.map((name, index) => [name, LETTERS[index]]));
const mangleProps = new RegExp(`^(${PRIVATE_NAMES.join("|")})$`);

/** The Rollup plugin. Every file gets the same letter for a name. */
export const shortPrivateNames = {
  name: "short-private-names",
  renderChunk: (code) => transformSync(code, { mangleProps, mangleCache, charset: "utf8" }).code,
};
