// Typed linting with the rules of one plugin, which RULES names.
import parser from "@typescript-eslint/parser";

const RULES = {
  uncast: async () =>
    (await import("../packages/eslint-plugin/dist/index.js")).configs.strictTypeChecked,
  peer: async () => ({
    plugins: { "@typescript-eslint": (await import("@typescript-eslint/eslint-plugin")).default },
    rules: { "@typescript-eslint/no-unsafe-type-assertion": "error" },
  }),
};

export default [
  {
    ...(await RULES[process.env.RULES]()),
    files: ["**/*.ts"],
    linterOptions: { noInlineConfig: true },
    languageOptions: {
      parser,
      parserOptions: { project: "tsconfig.json", tsconfigRootDir: process.cwd() },
    },
  },
];
