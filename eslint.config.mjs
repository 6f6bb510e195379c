import { readdirSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder may import only from those before it. Features sit on top of them all. */
const LAYERS = ["core", "calendar", "zone", "locale", "arithmetic", "format", "parse", "api"];

/** Features that others build on, again from the bottom up. */
const BASE_FEATURES = ["date-only", "coerce"];

const ordered = [...LAYERS, ...BASE_FEATURES];
const folders = readdirSync("src", { withFileTypes: true }).filter((entry) => entry.isDirectory());

const layerRules = folders.map(({ name }) => {
  const below = ordered.includes(name) ? ordered.slice(0, ordered.indexOf(name)) : ordered;
  // Integrations are bundled on their own, so they must use the public entry.
  const allowed = name === "integrations" ? [] : below;
  const upward = {
    regex: `^\\.\\./(?!(${allowed.join("|")})/)`,
    message: `${name}/ may import only from: ${allowed.join(", ") || "packages"}.`,
  };
  const barrel = { regex: "^zonewise$|/index$", message: "Import from the file itself." };
  const patterns = name === "integrations" ? [upward] : [upward, barrel];
  return { files: [`src/${name}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

export default typescript.config(
  { ignores: ["dist", "build", "docs/api", "**/node_modules"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { "no-eval": "error", "no-new-func": "error" } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  { ignores: ["src/**"], languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  { files: ["examples/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  layerRules,
);
