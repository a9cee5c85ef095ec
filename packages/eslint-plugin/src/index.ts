import type { TSESLint } from "@typescript-eslint/utils";
import { name, version } from "../package.json";
import type { RuleDocs } from "./create-rule.ts";
import { rules } from "./rules.ts";

const NAMESPACE = "uncast";

const configs: Record<string, TSESLint.FlatConfig.Config | TSESLint.ClassicConfig.Config> = {};
const plugin = { meta: { name, version, namespace: NAMESPACE }, rules, configs };

function addConfig(
  configName: string,
  includes: (docs: RuleDocs) => boolean,
  options: Readonly<Record<string, object>> = {},
): void {
  const included = Object.entries(rules).filter(([, { meta }]) => meta.docs && includes(meta.docs));
  const entries = Object.fromEntries(
    included.map(([rule]): [string, TSESLint.SharedConfig.RuleEntry] => [
      `${NAMESPACE}/${rule}`,
      rule in options ? ["error", options[rule]] : "error",
    ]),
  );
  configs[configName] = {
    name: `${NAMESPACE}/${configName}`,
    plugins: { [NAMESPACE]: plugin },
    rules: entries,
  };
  // `.eslintrc` names its plugins, and rejects a config's `name`.
  configs[`${configName}-legacy`] = { plugins: [NAMESPACE], rules: entries };
}

addConfig("recommended", (docs) => docs.recommended !== "strict" && !docs.requiresTypeChecking);
addConfig("recommendedTypeChecked", (docs) => docs.recommended !== "strict");
addConfig("strict", (docs) => !docs.requiresTypeChecking);
addConfig("strictTypeChecked", () => true, {
  "no-false-cast": { checkDataClasses: true },
  "no-unsafe-downcast": { checkDataClasses: true },
});

export default plugin;
