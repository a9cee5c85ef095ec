import type { TSESLint } from "@typescript-eslint/utils";
import { name, version } from "../package.json";
import type { RuleDocs } from "./create-rule.ts";
import { rules } from "./rules.ts";

const NAMESPACE = "uncast";

const configs: Record<string, TSESLint.FlatConfig.Config> = {};
const plugin = { meta: { name, version, namespace: NAMESPACE }, rules, configs };

function addConfig(configName: string, includes: (docs: RuleDocs) => boolean): void {
  const included = Object.entries(rules).filter(([, { meta }]) => meta.docs && includes(meta.docs));
  configs[configName] = {
    name: `${NAMESPACE}/${configName}`,
    plugins: { [NAMESPACE]: plugin },
    rules: Object.fromEntries(included.map(([rule]) => [`${NAMESPACE}/${rule}`, "error"])),
  };
}

addConfig("recommended", (docs) => docs.recommended !== "strict" && !docs.requiresTypeChecking);
addConfig("recommendedTypeChecked", (docs) => docs.recommended !== "strict");
addConfig("strict", (docs) => !docs.requiresTypeChecking);
addConfig("strictTypeChecked", () => true);

export default plugin;
