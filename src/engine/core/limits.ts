/** The longest text or format that is read at all. */
export const MAX_TEXT_LENGTH = 10_000;

/** The cause given for text over that length. */
export const TOO_LONG = "it is longer than 10,000 characters";

/** The longest list that a call may build. */
export const MAX_RESULTS = 10_000_000;

/** The range of `Date`, either side of 1970. */
export const MAX_EPOCH_MS = 8.64e15;
