import { unguardedGetTrap } from "@uncast/core/detect/proxy/unguarded";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[], keyof typeof unguardedGetTrap.messages>({
  name: unguardedGetTrap.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `get` trap that invents `then` or `toJSON`, or throws on symbols",
      recommended: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: unguardedGetTrap.messages,
  },
  create: (context) => listen(context, unguardedGetTrap),
});
