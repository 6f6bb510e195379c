// Runs the tests on what a page gets, and not on the source: `dist/esm`, which the build reorders and
// gives shorter private names, bundled for a browser.

import base from "./jest.config.mjs";

export default {
  ...base,
  globalSetup: "./test/support/bundle-for-page.cjs",
  moduleNameMapper: {
    "^zonewise$": "<rootDir>/build/bundled/index.cjs",
    "^zonewise/(zones|schedule|functions)$": "<rootDir>/build/bundled/$1.cjs",
  },
};
