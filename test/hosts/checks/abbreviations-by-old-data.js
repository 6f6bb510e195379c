import abbreviations, { FROM_2020 } from "./abbreviations.js";

/** What holds where the history of names is old too. Old rules may agree in one season by chance. */
export default function abbreviationsByOldData(given) {
  abbreviations(
    given,
    (ms, agreesAt) => ms >= FROM_2020 && [90, 180].every((days) => agreesAt(ms + days * 864e5)),
  );
}
