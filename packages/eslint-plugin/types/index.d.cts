import type { Linter, Rule } from "eslint";

/** For `.eslintrc`. */
interface LegacyConfig {
  readonly plugins: string[];
  readonly rules: Linter.RulesRecord;
}

declare const plugin: {
  readonly meta: { readonly name: string; readonly version: string; readonly namespace: string };
  readonly rules: Record<string, Rule.RuleModule>;
  readonly configs: {
    /** Class swaps and catch-all Proxies. Needs no type information. */
    readonly recommended: Linter.Config;
    /** `recommended`, and the rules about casts and private state, which need type information. */
    readonly recommendedTypeChecked: Linter.Config;
    /** `recommended`, and borrowed methods, pinned prototypes, copies and patched instances. */
    readonly strict: Linter.Config;
    /** Every rule. */
    readonly strictTypeChecked: Linter.Config;
    readonly "recommended-legacy": LegacyConfig;
    readonly "recommendedTypeChecked-legacy": LegacyConfig;
    readonly "strict-legacy": LegacyConfig;
    readonly "strictTypeChecked-legacy": LegacyConfig;
  };
};

export = plugin;
