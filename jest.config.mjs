export default {
  roots: ["test", "src"],
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: ["/node_modules/"],
  modulePathIgnorePatterns: ["<rootDir>/test/(hosts|package|databases|tools|stack)/"],
  globalSetup: "./test/support/require-full-icu.cjs",
  setupFilesAfterEnv: ["./test/support/pin-settings.ts"],
  moduleNameMapper: {
    "^zonewise$": "<rootDir>/src/index.ts",
    "^zonewise/(postgres|sequelize|joi)$": "<rootDir>/src/integrations/$1.ts",
    "^zonewise/(\\w+)$": "<rootDir>/src/$1.ts",
  },
  testTimeout: 120_000,
  // The Temporal polyfill ships as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!temporal-)"],
  transform: {
    "\\.ts$|temporal-.*\\.js$": [
      "ts-jest",
      {
        tsconfig: {
          module: "CommonJS",
          target: "ES2022",
          isolatedModules: true,
          allowJs: true,
          rootDir: ".",
        },
      },
    ],
  },
};
