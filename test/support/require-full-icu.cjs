const icu = require("full-icu");

module.exports = () => {
  if (icu.noi18n) throw new Error("The tests need a Node.js that was built with Intl.");
  if (icu.icu_small && !icu.haveDat()) {
    throw new Error(
      "This Node.js has English locale data only. Fetch the rest with `npm rebuild full-icu`, " +
        "then run `NODE_ICU_DATA=node_modules/full-icu npm test`.",
    );
  }
};
