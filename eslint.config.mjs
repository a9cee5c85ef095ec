import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import layers from "./eslint.layers.mjs";
// `npm run build` makes this file.
import uncast from "./packages/eslint-plugin/dist/index.js";

export default defineConfig(
  globalIgnores(["**/dist/", "**/transforms/", "examples/"]),
  js.configs.recommended,
  uncast.configs.strict,
  layers,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.ts"], extends: [tseslint.configs.strict] },
  {
    files: ["packages/*/src/**/*.ts"],
    extends: [
      tseslint.configs.strictTypeChecked,
      tseslint.configs.stylisticTypeChecked,
      uncast.configs.strictTypeChecked,
    ],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["packages/eslint-plugin/src/rules/*.ts"],
    extends: [eslintPlugin.configs.recommended],
    // It looks for `suggest` in the rule's own file, and here every rule reports through `listen`.
    rules: { "eslint-plugin/require-meta-has-suggestions": "off" },
  },
);
