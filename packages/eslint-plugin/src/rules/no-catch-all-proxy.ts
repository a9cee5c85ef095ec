import { catchAllProxy } from "@uncast/core/detect/proxy/catch-all";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[], keyof typeof catchAllProxy.messages>({
  name: catchAllProxy.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a Proxy that answers names which nothing declares",
      recommended: "recommended",
    },
    schema: [],
    messages: catchAllProxy.messages,
  },
  create: (context) => listen(context, catchAllProxy),
});
