import { recursiveTrap } from "@uncast/core/detect/proxy/recursion";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[], keyof typeof recursiveTrap.messages>({
  name: recursiveTrap.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a trap that goes through its own Proxy with no way out",
      recommended: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: recursiveTrap.messages,
  },
  create: (context) => listen(context, recursiveTrap),
});
