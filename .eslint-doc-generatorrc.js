import { format, resolveConfig } from "prettier";

// Paths are relative to packages/eslint-plugin.
export default {
  pathRuleDoc: "../../docs/rules/{name}.md",
  pathRuleList: "../../README.md",
  configEmoji: [
    ["recommended", "✅"],
    ["recommendedTypeChecked", "☑️"],
    ["strict", "🔒"],
    ["strictTypeChecked", "🔐"],
  ],
  ignoreConfig: [
    "recommended-legacy",
    "recommendedTypeChecked-legacy",
    "strict-legacy",
    "strictTypeChecked-legacy",
  ],
  ruleDocTitleFormat: "name",
  postprocess: async (text, filepath) =>
    format(text, { ...(await resolveConfig(filepath)), filepath }),
};
