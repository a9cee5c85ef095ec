import type { TSESLint } from "@typescript-eslint/utils";
import { name, version } from "../package.json";
import type { RuleDocs } from "./create-rule.ts";
import { rules } from "./rules.ts";

const NAMESPACE = "uncast";

const configs: Record<string, TSESLint.FlatConfig.Config> = {};
const plugin = { meta: { name, version, namespace: NAMESPACE }, rules, configs };

function addConfig(configName: string, includes: (docs: RuleDocs) => boolean, options: Readonly<Record<string, object>> = {}): void {
  const included = Object.entries(rules).filter(([, { meta }]) => meta.docs && includes(meta.docs));
  configs[configName] = {
    name: `${NAMESPACE}/${configName}`,
    plugins: { [NAMESPACE]: plugin },
    rules: Object.fromEntries(included.map(([rule]) => [`${NAMESPACE}/${rule}`, rule in options ? ["error", options[rule]] : "error"])),
  };
}

addConfig("recommended", (docs) => docs.recommended !== "strict" && !docs.requiresTypeChecking);
addConfig("recommendedTypeChecked", (docs) => docs.recommended !== "strict");
addConfig("strict", (docs) => !docs.requiresTypeChecking);
addConfig("strictTypeChecked", () => true, {
 "no-false-cast": { checkDataClasses: true }, "no-unsafe-downcast": { checkDataClasses: true } });

export default plugin;
