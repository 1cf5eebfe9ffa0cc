import js from "@eslint/js";
import svelte from "eslint-plugin-svelte";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const APPS = ["web", "worker", "cli"];
const TESTS = ["**/*.test.ts", "**/*.support.ts"];

const importsOf = (packages) => ({
  regex: `^(@dugout/|(\\.\\./)+)(${packages.join("|")})/src/|^@dugout/(${packages.filter((name) => name !== "shared").join("|")})`,
  message: "web, worker and cli import @dugout/shared, and never each other.",
});

const boundaries = APPS.map((app) => ({
  files: [`${app}/**`],
  rules: {
    "no-restricted-imports": ["error", { patterns: [importsOf([...APPS.filter((other) => other !== app), "shared"])] }],
  },
}));

const PURE = "The shared package has no I/O, clock or unseeded chance: take it as an argument.";
const pureGame = {
  files: ["shared/src/**"],
  ignores: TESTS,
  rules: {
    "no-restricted-imports": [
      "error",
      { patterns: [importsOf(APPS), { regex: "^(node:|cloudflare:|svelte)", message: PURE }] },
    ],
    "no-restricted-properties": ["error", { object: "Math", property: "random", message: PURE }],
    "no-restricted-globals": [
      "error",
      ...["Date", "fetch", "crypto", "performance", "process", "console", "setTimeout", "setInterval"].map((name) => ({
        name,
        message: PURE,
      })),
    ],
  },
};

export default defineConfig(
  globalIgnores(["**/.svelte-kit", "**/.wrangler", "**/dist", "**/coverage"]),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ["error", "smart"],
      "no-warning-comments": ["error", { terms: ["todo", "fixme"] }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.svelte", "**/*.svelte.ts"],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: {
      // The type checker knows the globals, and the app is always served from the root of its origin.
      "no-undef": "off",
      "svelte/no-navigation-without-resolve": "off",
    },
  },
  boundaries,
  pureGame,
);
