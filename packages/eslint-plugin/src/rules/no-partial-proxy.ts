import { partialProxy } from "@uncast/core/detect/proxy/partial";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[], keyof typeof partialProxy.messages>({
  name: partialProxy.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a Proxy that forwards reads to another object but not writes",
      recommended: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: partialProxy.messages,
  },
  create: (context) => listen(context, partialProxy),
});
